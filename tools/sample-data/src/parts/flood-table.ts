import {
  clockOf,
  measureFloods,
  peaksOver,
  prepareFlowRecord,
  thresholdForRate,
  type EventTable,
} from '@qanat/hydro';
import type { SamplePart } from '../sample-part.js';
import { syntheticRiver } from '../synthetic-river.js';

const SEED = 5;
const FLOODS_A_YEAR = 3;
const units = { peak: 'm³/s', volume: 'million m³', baseTime: 'hours' };

/** Floods that come as a ready table, without the record that they were read from. */
export function floodTablePart(): SamplePart {
  const record = prepareFlowRecord(syntheticRiver({ years: 40, seed: SEED }));
  const peaks = peaksOver(record, thresholdForRate(record, FLOODS_A_YEAR));
  const floods = measureFloods(record, peaks, 'lyne-hollick').filter(({ complete }) => complete);
  const { label } = clockOf(record.series);
  const table: EventTable = {
    kind: 'events',
    name: 'Listed floods of a synthetic tributary',
    columns: (['peak', 'volume', 'baseTime'] as const).map((name) => ({
      name,
      unit: units[name],
      values: Float64Array.from(floods, (flood) => Number(flood[name].toPrecision(4))),
    })),
    starts: floods.map(({ limits }) => label(limits.start)),
    ends: floods.map(({ limits }) => label(limits.end)),
    meanInterarrivalYears: record.observedYears / peaks.length,
  };
  return {
    series: [],
    tables: [table],
    runs: [
      {
        study: 'vine',
        title: 'Peak, volume and base time of the synthetic tributary',
        inputs: { data: [table.name] },
        options: {},
      },
    ],
  };
}
