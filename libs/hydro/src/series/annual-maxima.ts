import { clockOf, type Timed } from './axis.js';
import { countPresent, yearStretches } from './summary.js';

export interface AnnualMaximaOptions {
  /** The month, 1 to 12 in the series' calendar, in which a water year begins. */
  waterYearStart: number;
  /** A year with a larger share missing or outside the record is left out. 0.1 by default. */
  maxMissingShare?: number;
  /** `lower` takes each year's minimum instead. */
  tail?: 'upper' | 'lower';
}

/** A water year is named by the year in which it begins. */
export interface AnnualMaximum {
  waterYear: number;
  index: number;
  time: string;
  value: number;
}

export interface LeftOutYear {
  waterYear: number;
  /** Steps missing or outside the record. */
  missing: number;
}

/** The most extreme value of each water year; the first, on a tie. */
export function annualMaxima(
  series: Timed,
  { waterYearStart, maxMissingShare = 0.1, tail = 'upper' }: AnnualMaximaOptions,
): { maxima: AnnualMaximum[]; leftOut: LeftOutYear[] } {
  const { values } = series;
  const { label } = clockOf(series);
  const sign = tail === 'upper' ? 1 : -1;
  const maxima: AnnualMaximum[] = [];
  const leftOut: LeftOutYear[] = [];

  for (const { year: waterYear, from, to, expected } of yearStretches(series, waterYearStart)) {
    const missing = expected - countPresent(values.subarray(from, to));
    if (missing === expected || missing > maxMissingShare * expected) {
      leftOut.push({ waterYear, missing });
      continue;
    }
    let index = from;
    for (let i = from, extreme = -Infinity; i < to; i++) {
      if (sign * values[i] > extreme) [index, extreme] = [i, sign * values[i]];
    }
    maxima.push({ waterYear, index, time: label(index), value: values[index] });
  }
  return { maxima, leftOut };
}
