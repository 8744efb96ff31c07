import { summariseSeries, type SeriesSummary, type Variable } from '@qanat/hydro';
import type { DatasetEvents } from './dataset.js';

export interface EventColumnSummary extends SeriesSummary {
  name: string;
  variable: Variable | null;
  unit: string | null;
  /** `year` for a list of annual peaks. */
  step: 'year' | null;
  stationName: string | null;
}

/** A summary of each column, and for each station where the table mixes several. */
export function summariseEvents({
  columns,
  starts,
  annual,
  stationNames,
}: DatasetEvents): EventColumnSummary[] {
  const rowsByStation = new Map<string | null, number[]>();
  columns[0].values.forEach((_, row) => {
    const station = stationNames?.[row] ?? null;
    if (!rowsByStation.get(station)?.push(row)) rowsByStation.set(station, [row]);
  });
  return [...rowsByStation].flatMap(([stationName, rows]) =>
    columns.flatMap(({ name, variable, unit, values }) => {
      const present = rows.filter((row) => !Number.isNaN(values[row]));
      if (present.length === 0) return [];
      const times = starts ? present.map((row) => starts[row]).sort() : [];
      const figures = summariseSeries({
        start: '1970-01-01',
        step: '1min',
        calendar: 'gregorian',
        values: Float64Array.from(present, (row) => values[row]),
      });
      return {
        name: stationName === null ? name : `${stationName} ${name}`,
        ...{ variable, unit, step: annual ? ('year' as const) : null, stationName },
        ...figures,
        first: times.at(0) ?? null,
        last: times.at(-1) ?? null,
        missing: rows.length - present.length,
      };
    }),
  );
}
