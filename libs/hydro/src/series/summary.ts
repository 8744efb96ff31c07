import { clockOf, type Timed } from './axis.js';
import { monthStart, waterYearOf } from './calendar.js';

const { isNaN } = Number;

/** Nulls stand for a series with no value at all. */
export interface SeriesSummary {
  /** The first and last times with a value. */
  first: string | null;
  last: string | null;
  count: number;
  /** Steps without a value between `first` and `last`. */
  missing: number;
  sum: number;
  min: number | null;
  max: number | null;
  mean: number | null;
}

/** Indices from `from` up to, and not including, `to`. */
export interface Stretch {
  from: number;
  to: number;
}

/** The runs of values with none missing. */
export function unbrokenStretches(values: Float64Array): Stretch[] {
  const stretches: Stretch[] = [];
  for (let to = 0; to < values.length; to++) {
    const from = to;
    while (to < values.length && !isNaN(values[to])) to++;
    if (to > from) stretches.push({ from, to });
  }
  return stretches;
}

export function countPresent(values: Float64Array): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!isNaN(values[i])) count++;
  return count;
}

export function summariseSeries(series: Timed): SeriesSummary {
  const { values } = series;
  let [first, last, count, sum, min, max] = [-1, -1, 0, 0, Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (isNaN(value)) continue;
    if (count++ === 0) first = i;
    last = i;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (count === 0) {
    return { first: null, last: null, count, missing: 0, sum, min: null, max: null, mean: null };
  }
  const { label } = clockOf(series);
  const missing = last - first + 1 - count;
  return {
    first: label(first),
    last: label(last),
    count,
    missing,
    sum,
    min,
    max,
    mean: sum / count,
  };
}

/** `start` and `end` are the first and last missing times. */
export interface Gap {
  start: string;
  end: string;
  steps: number;
}

/** The runs of missing values between the first value and the last. */
export function findGaps(series: Timed): Gap[] {
  const { label } = clockOf(series);
  const stretches = unbrokenStretches(series.values);
  return stretches.slice(1).map(({ from: resumed }, i) => {
    const broken = stretches[i].to;
    return { start: label(broken), end: label(resumed - 1), steps: resumed - broken };
  });
}

/** The part of a series inside one year, and how many steps the whole year has. */
export interface YearStretch extends Stretch {
  year: number;
  expected: number;
}

/** Every year that the series touches. Years begin in `startMonth` of the series' calendar. */
export function yearStretches(series: Timed, startMonth = 1): YearStretch[] {
  const { values, calendar } = series;
  if (values.length === 0) return [];
  const clock = clockOf(series);
  const yearAt = (index: number) => waterYearOf(clock.timeAt(index), startMonth, calendar);
  const opening = (year: number) => clock.indexFrom(monthStart(year, startMonth, calendar));
  const firstYear = yearAt(0);
  return Array.from({ length: yearAt(values.length - 1) - firstYear + 1 }, (_, offset) => {
    const year = firstYear + offset;
    const [from, to] = [opening(year), opening(year + 1)];
    return { year, from: Math.max(0, from), to: Math.min(values.length, to), expected: to - from };
  });
}

export interface YearCoverage {
  year: number;
  /** Steps in the whole year, even where the record begins or ends inside it. */
  expected: number;
  present: number;
}

export function coverageByYear(series: Timed): YearCoverage[] {
  return yearStretches(series).map(({ year, expected, from, to }) => ({
    year,
    expected,
    present: countPresent(series.values.subarray(from, to)),
  }));
}
