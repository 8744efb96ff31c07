import { quantileOfSorted, standardDeviation } from '@qanat/stats';
import type { RainRecord } from './network.js';
import { times } from './timeline.js';

const { isNaN } = Number;

/** The share of all days, dry ones too, that lie below the heavy day which the tail must match. */
export const HEAVY_DAY = 0.999;

export const known = (values: number[]): number[] => values.filter((value) => !isNaN(value));

/** The mean of the values that are not NaN; NaN if there are none. */
export function meanOfKnown(values: number[]): number {
  let [sum, count] = [0, 0];
  for (const value of values) {
    if (isNaN(value)) continue;
    sum += value;
    count++;
  }
  return sum / count;
}

export function spreadOfKnown(values: number[]): number {
  const present = known(values);
  return present.length < 2 ? NaN : standardDeviation(present);
}

/** Each is by slot and then by year, and NaN for a month with a missing day. */
export interface MonthlyValues {
  totals: number[][];
  wetDays: number[][];
  maxima: number[][];
}

export function monthlyValues(
  rain: Float64Array,
  { timeline, wetAbove }: RainRecord,
): MonthlyValues {
  const [totals, wetDays, maxima] = times(3, () =>
    times(timeline.season.length, (): number[] => []),
  );
  for (const { slot, from, to } of timeline.blocks) {
    let total = 0;
    let wet = 0;
    let most = 0;
    for (let day = from; day < to; day++) {
      const value = rain[day];
      total += value;
      if (value > wetAbove) wet++;
      if (value > most) most = value;
    }
    totals[slot].push(total);
    wetDays[slot].push(isNaN(total) ? NaN : wet);
    maxima[slot].push(isNaN(total) ? NaN : most);
  }
  return { totals, wetDays, maxima };
}

/** Joins the months of each year; a year with a missing month is NaN. */
export const yearlyValues = (
  bySlot: number[][],
  join = (a: number, b: number) => a + b,
): number[] =>
  bySlot[0].map((_, year) => bySlot.reduce((joined, years) => join(joined, years[year]), 0));

/** The lengths of a gauge's spells in time order. A missing day ends a spell. */
export function spellLengths(
  rain: Float64Array,
  wetAbove: number,
): { dry: number[]; wet: number[] } {
  const dry: number[] = [];
  const wet: number[] = [];
  for (let day = 0; day < rain.length;) {
    const from = day;
    if (rain[day] > wetAbove) {
      while (day < rain.length && rain[day] > wetAbove) day++;
      wet.push(day - from);
    } else if (rain[day] <= wetAbove) {
      while (day < rain.length && rain[day] <= wetAbove) day++;
      dry.push(day - from);
    } else day++;
  }
  return { dry, wet };
}

/** The `HEAVY_DAY` quantile of the days observed. Only the wettest of them are sorted. */
export function heavyDay(rain: Float64Array): number {
  let days = 0;
  let sum = 0;
  for (let day = 0; day < rain.length; day++) {
    if (isNaN(rain[day])) continue;
    days++;
    sum += rain[day];
  }
  const fromTop = (days - 1) * (1 - HEAVY_DAY);
  for (const floor of [(8 * sum) / days, 0]) {
    const top: number[] = [];
    for (let day = 0; day < rain.length; day++) if (rain[day] >= floor) top.push(rain[day]);
    if (top.length < fromTop + 2) continue;
    return quantileOfSorted(Float64Array.from(top).sort(), 1 - fromTop / (top.length - 1));
  }
  return NaN;
}
