import type { Season } from './timeline.js';
import type { MonthModel } from './varying-parameters.js';

/**
 * What the extended model adds to Wilks's. Lists run over the slots of the season.
 *
 * The chain remembers how long a dry spell has lasted. The normal score of a wet day's amount mixes
 * a draw of its own, how deep the occurrence draw lies inside the wet range, the score of the day
 * before if that was wet, and a factor that lasts for the month. The mix has unit variance, so its
 * weights do not change the distribution of amounts.
 */
export interface Extension {
  /** γ: after k dry days the chance of rain goes as k^−γ, and is P01 on average. */
  dryMemory: number[];
  /** The occurrence draw's share of what is new in a day's score: rain is light at its edge. */
  tie: number[];
  /** The correlation of that part of the score from one wet day to the next. */
  persistence: number;
  /** The monthly factor's share of the score's variance. */
  monthShare: number[];
  /** The correlation between the factors of two months of one year. */
  yearCorrelation: number;
  /** ξ of `amountLaw`, and its shapes by gauge and then by slot. */
  tail: number;
  shapes: number[][];
}

/** A fitted generator, as plain JSON. */
export interface RainModel {
  season: Season;
  wetAbove: number;
  /** The years that it was fitted to. */
  firstYear: number;
  years: number;
  /** By gauge, then by slot. */
  gauges: MonthModel[][];
  /** For each slot, the correlations between the gauges' daily normal draws. */
  occurrence: number[][][];
  amounts: number[][][];
  /** Null for Wilks's model. */
  extension: Extension | null;
}

export type ExtendedModel = RainModel & { extension: Extension };
