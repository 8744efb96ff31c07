import { monthNumber, monthsWithin, type MonthlyValues, type YearRange } from './monthly-record.js';
import type { StandardizedIndex } from './standardized-index.js';

/** Fewer months than this cannot show how a dozen windows go together. */
const FEWEST_MONTHS = 24;

/** What a Joint Deficit Index is made from. */
export interface DeficitInputs {
  rain: MonthlyValues;
  /** The SPI of `rain` at the windows 1 to 12. */
  indices: StandardizedIndex[];
  calibration?: YearRange;
}

/** The calendar months in which the same windows have a fit; the others are in their dry season. */
export interface WindowSet {
  indices: StandardizedIndex[];
  /** From 0. */
  calendarMonths: number[];
  /** The places in the record of these calendar months, where every window has a score. */
  months: number[];
  /** The places of all calibration months, of any season, where every window has a score. */
  sample: number[];
}

export function windowSets({ rain, indices, calibration }: DeficitInputs): WindowSet[] {
  const groups = new Map<string, Pick<WindowSet, 'indices' | 'calendarMonths'>>();
  for (let month = 0; month < 12; month++) {
    const fitted = indices.filter(({ fits }) => typeof fits[month] !== 'string');
    const key = fitted.map(({ window }) => window).join();
    const earlier = groups.get(key)?.calendarMonths ?? [];
    if (fitted.length > 0)
      groups.set(key, { indices: fitted, calendarMonths: [...earlier, month] });
  }
  const offset = monthNumber(rain.start);
  const [first, end] = monthsWithin(rain, calibration);
  return [...groups.values()]
    .map((group) => {
      const scored = [...rain.values.keys()].filter((i) =>
        group.indices.every(({ scores }) => !Number.isNaN(scores[i])),
      );
      return {
        ...group,
        months: scored.filter((i) => group.calendarMonths.includes((offset + i) % 12)),
        sample: scored.filter((i) => i >= first && i < end),
      };
    })
    .filter(({ sample }) => sample.length >= FEWEST_MONTHS);
}

/** A Kendall function: for each level t of the copula, the share of months at or below it. */
export interface KendallCurve {
  levels: number[];
  probabilities: number[];
}

/** Closer together near zero, where the function is steep. */
const CURVE_LEVELS = Array.from({ length: 41 }, (_, i) => i ** 3 / 40 ** 3);

export const kendallCurve = (probability: (level: number) => number): KendallCurve => ({
  levels: CURVE_LEVELS,
  probabilities: CURVE_LEVELS.map(probability),
});

/** The set whose Kendall function is shown: that of the wet season. */
export const fullestSet = <Set extends WindowSet>(sets: Set[]): Set | undefined =>
  sets.toSorted((a, b) => b.indices.length - a.indices.length)[0];
