import type { Series } from '../series/index.js';

/** Daily discharge from 1 October 2000, unless `changes` say otherwise. */
export function makeSeries(values: ArrayLike<number>, changes: Partial<Series> = {}): Series {
  return {
    kind: 'series',
    name: 'River',
    variable: 'discharge',
    unit: 'm³/s',
    step: 'day',
    calendar: 'gregorian',
    start: '2000-10-01',
    values: Float64Array.from(values),
    ...changes,
  };
}

export const repeated = (value: number, count: number) => new Array<number>(count).fill(value);
