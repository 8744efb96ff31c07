import type { Station } from '@qanat/hydro';
import { droughtPart } from './parts/drought.js';
import { floodTablePart } from './parts/flood-table.js';
import { floodPart } from './parts/flood.js';
import { rainfallPart } from './parts/rainfall.js';
import { stormPart } from './parts/storm.js';
import { weatherPart } from './parts/weather.js';
import type { SamplePart } from './sample-part.js';

export interface SampleProject extends Required<SamplePart> {
  name: string;
  description: string;
  stations: Station[];
}

const parts: (() => SamplePart)[] = [
  floodPart,
  floodTablePart,
  droughtPart,
  stormPart,
  rainfallPart,
  weatherPart,
];

/** The project that a first start offers. It is the same on every call. */
export function createSampleProject(): SampleProject {
  const made = parts.map((part) => part());
  const series = made.flatMap((part) => part.series);
  return {
    name: 'Sample project (synthetic data)',
    description:
      'Synthetic records from a seeded model, for trying Qanat out. ' +
      'They describe no real place: do not design with them.',
    stations: [...new Map(series.map(({ station }) => [station.id, station])).values()],
    series,
    tables: made.flatMap((part) => part.tables ?? []),
    runs: made.flatMap((part) => part.runs),
  };
}
