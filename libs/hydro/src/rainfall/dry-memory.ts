import { findRoot } from '@qanat/stats';
import type { RainRecord } from './network.js';
import { wetShare, type RainParameters } from './parameters.js';
import { slotDistance, sumOf, times } from './timeline.js';

const { log, max, min } = Math;
const { isNaN } = Number;

/** The chance of rain falls no further after this many dry days. */
export const LONGEST_MEMORY = 90;
const STRONGEST_MEMORY = 0.7;

/** k^−γ for a spell of k = 1, 2, … dry days. */
export const ageWeights = (memory: number): Float64Array =>
  Float64Array.from({ length: LONGEST_MEMORY }, (_, index) => (index + 1) ** -memory);

const logAges = times(LONGEST_MEMORY, (index) => log(index + 1));

/** For each slot: the days that followed a dry spell, by its age, and those on which it ended. */
function countSpells(rain: Float64Array, { timeline, wetAbove }: RainRecord) {
  const slots = times(timeline.season.length, () => ({
    atRisk: times(LONGEST_MEMORY, () => 0),
    ended: 0,
    logAgesAtEnd: 0,
  }));
  // After a gap the spell's age is unknown until it rains.
  let age = NaN;
  for (const { slot, from, to } of timeline.blocks) {
    if (isNaN(rain[from - 1])) age = NaN;
    for (let day = from; day < to; day++) {
      const wet = rain[day] > wetAbove;
      if (isNaN(rain[day])) age = NaN;
      if (age > 0) {
        slots[slot].atRisk[age - 1]++;
        if (wet) slots[slot].ended++;
        if (wet) slots[slot].logAgesAtEnd += logAges[age - 1];
      }
      age = wet ? 0 : min(age + 1, LONGEST_MEMORY);
    }
  }
  return slots;
}

/**
 * γ for each slot, shared by the network and by the months on either side: the value at which the
 * spells' mean log age at their end is the observed one, each gauge and month keeping its own P01.
 */
export function fitDryMemory(record: RainRecord): number[] {
  const { season } = record.timeline;
  const counts = record.gauges.map((rain) => countSpells(rain, record));
  return times(season.length, (slot) => {
    const near = counts
      .flatMap((months) => months.filter((_, other) => slotDistance(season, slot, other) <= 1))
      .filter(({ ended }) => ended > 0);
    const score = (memory: number) => {
      const weights = ageWeights(memory);
      return sumOf(near, ({ atRisk, ended, logAgesAtEnd }) => {
        const expected = sumOf(atRisk, (days, age) => days * weights[age] * logAges[age]);
        return (
          (ended * expected) / sumOf(atRisk, (days, age) => days * weights[age]) - logAgesAtEnd
        );
      });
    };
    return score(0) <= 0 ? 0 : findRoot(score, 0, STRONGEST_MEMORY, 1e-4);
  });
}

/**
 * The probability that a gauge is wet, or has been dry for each number of days. It gives the
 * factor on k^−γ at which the mean chance of rain after a dry day is exactly P01, so that the memory
 * lengthens dry spells without changing the share of wet days, even as a rainy season sets in.
 */
export class SpellAges {
  private readonly dry = new Float64Array(LONGEST_MEMORY);
  private wet = 0;

  restart(month: RainParameters): void {
    this.wet = wetShare(month);
    this.dry.fill(0)[0] = 1 - this.wet;
  }

  /** Moves on by `days`, and returns the factor for each. */
  advance({ p01, p11 }: RainParameters, weights: Float64Array, days: number): Float64Array {
    const { dry } = this;
    const factors = new Float64Array(days);
    const last = LONGEST_MEMORY - 1;
    let weighted = 0;
    for (let age = 0; age <= last; age++) weighted += dry[age] * weights[age];
    for (let day = 0; day < days; day++) {
      const factor = min(1, (p01 * (1 - this.wet)) / max(weighted, 1e-300));
      const newlyDry = this.wet * (1 - p11);
      this.wet += factor * weighted - newlyDry;
      const oldest = dry[last] * (1 - factor * weights[last]);
      weighted = newlyDry + oldest * weights[last];
      for (let age = last; age > 0; age--) {
        dry[age] = dry[age - 1] * (1 - factor * weights[age - 1]);
        weighted += dry[age] * weights[age];
      }
      dry[last] += oldest;
      dry[0] = newlyDry;
      factors[day] = factor;
    }
    return factors;
  }
}
