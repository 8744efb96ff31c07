import { calendarDate, clockOf } from '../series/index.js';
import type { FlowRecord } from './flow-record.js';
import { peaksOver, thresholdForRate } from './pick-floods.js';

const FLOODS_A_YEAR = 2;

/** How many of the record's larger floods peak in each month, January first. */
export function floodsByMonth(record: FlowRecord): number[] {
  const { timeAt } = clockOf(record.series);
  const counts = new Array<number>(12).fill(0);
  for (const peak of peaksOver(record, thresholdForRate(record, FLOODS_A_YEAR))) {
    counts[calendarDate(timeAt(peak), 'gregorian').month - 1]++;
  }
  return counts;
}

/**
 * The calmest month in which to start the water year, if `startMonth` lies in the flood season:
 * the two months around the turn hold two standard deviations more floods than an even spread.
 */
export function calmerYearStart(counts: number[], startMonth: number): number | null {
  const around = (month: number, reach: number) =>
    [...counts, ...counts, ...counts]
      .slice(11 + month - reach, 11 + month + reach)
      .reduce((sum, count) => sum + count);
  const total = around(1, 6);
  const evenShare = 2 / 12;
  const spread = Math.sqrt(total * evenShare * (1 - evenShare));
  if (around(startMonth, 1) <= total * evenShare + 2 * spread) return null;

  const exposure = (month: number) => around(month, 1) + around(month, 2) + around(month, 3);
  const months = counts.map((_, index) => index + 1);
  const calmest = months.reduce((best, month) => (exposure(month) < exposure(best) ? month : best));
  return calmest === startMonth ? null : calmest;
}
