import type { RainRecord } from './network.js';

const { log } = Math;
const { isNaN } = Number;

/** What a gauge's parameters rest on, over any set of days. */
export interface Tally {
  days: number;
  wetDays: number;
  /** Pairs of consecutive days, counted on the second: n01 is a dry day and then a wet one. */
  n00: number;
  n01: number;
  n10: number;
  n11: number;
  /** Of the amounts on wet days, and of their logarithms. */
  sum: number;
  logSum: number;
}

export function addTallies(tallies: Tally[]): Tally {
  const total = { days: 0, wetDays: 0, n00: 0, n01: 0, n10: 0, n11: 0, sum: 0, logSum: 0 };
  for (const tally of tallies) {
    total.days += tally.days;
    total.wetDays += tally.wetDays;
    total.n00 += tally.n00;
    total.n01 += tally.n01;
    total.n10 += tally.n10;
    total.n11 += tally.n11;
    total.sum += tally.sum;
    total.logSum += tally.logSum;
  }
  return total;
}

/** One gauge's tallies, by slot and then by year. */
export type GaugeTallies = Tally[][];

export function tallyGauges({ timeline, wetAbove, gauges }: RainRecord): GaugeTallies[] {
  return gauges.map((rain) => {
    const bySlot: GaugeTallies = [];
    for (const { slot, from, to } of timeline.blocks) {
      const tally = addTallies([]);
      for (let day = from; day < to; day++) {
        if (isNaN(rain[day])) continue;
        const wet = rain[day] > wetAbove;
        tally.days++;
        if (wet) {
          tally.wetDays++;
          tally.sum += rain[day];
          tally.logSum += log(rain[day]);
        }
        if (day === 0 || isNaN(rain[day - 1])) continue;
        if (rain[day - 1] > wetAbove) tally[wet ? 'n11' : 'n10']++;
        else tally[wet ? 'n01' : 'n00']++;
      }
      (bySlot[slot] ??= []).push(tally);
    }
    return bySlot;
  });
}
