import { clamp, digamma, findRoot } from '@qanat/stats';
import { addTallies, type GaugeTallies, type Tally } from './tallies.js';
import { slotDistance, type Season } from './timeline.js';

const { log, max, min, sqrt } = Math;

/** Fewer cases than this say too little about a probability or about amounts. */
export const LEAST_CASES = 10;
const LEAST_DAYS = 56;
const MOST_PROBABLE = 0.999;
export const SHAPE_RANGE = [0.05, 50] as const;

export const gammaEstimators = ['thom', 'likelihood'] as const;
export type GammaEstimator = (typeof gammaEstimators)[number];

/** Rain at one gauge in one month. */
export interface RainParameters {
  /** The chance of a wet day after a dry one, and after a wet one. */
  p01: number;
  p11: number;
  /** Of the gamma distribution of wet-day amounts (mm), whose scale is mean / shape. */
  mean: number;
  shape: number;
}

export interface PooledParameters extends RainParameters {
  /** How many months on each side lent their days; 0 if the month had enough of its own. */
  borrowed: number;
}

/** The long-run share of wet days. */
export const wetShare = ({ p01, p11 }: Pick<RainParameters, 'p01' | 'p11'>): number =>
  p01 / (1 + p01 - p11);

export const probability = (value: number): number => clamp(value, 0, MOST_PROBABLE);

/** Thom's A: the logarithm of the mean less the mean of the logarithms. */
export const logGap = ({ sum, logSum, wetDays }: Tally): number =>
  log(sum / wetDays) - logSum / wetDays;

export function shapeOfGap(gap: number, estimator: GammaEstimator): number {
  if (estimator === 'likelihood') {
    return findRoot((shape) => log(shape) - digamma(shape) - gap, ...SHAPE_RANGE, 1e-10);
  }
  return gap > 0
    ? clamp((1 + sqrt(1 + (4 * gap) / 3)) / (4 * gap), ...SHAPE_RANGE)
    : SHAPE_RANGE[1];
}

const afterDry = ({ n00, n01 }: Tally) => n00 + n01;
const afterWet = ({ n10, n11 }: Tally) => n10 + n11;

/**
 * Each month's parameters from all years together. A month with too few wet days takes its
 * persistence and amounts from the months around it, and keeps its own share of wet days: a
 * rainless month stays rainless. A month that was hardly observed takes everything from them.
 */
export function poolParameters(
  tallies: GaugeTallies,
  season: Season,
  estimator: GammaEstimator,
): PooledParameters[] {
  const months = tallies.map(addTallies);
  const suffices = (tally: Tally) =>
    tally.days >= LEAST_DAYS && min(tally.wetDays, afterWet(tally), afterDry(tally)) >= LEAST_CASES;

  return months.map((own, slot) => {
    let [pool, borrowed] = [own, 0];
    while (!suffices(pool) && borrowed < season.length - 1) {
      borrowed++;
      pool = addTallies(months.filter((_, other) => slotDistance(season, slot, other) <= borrowed));
    }
    const share = probability(own.wetDays / own.days);
    const keepsShare = borrowed > 0 && own.days >= LEAST_DAYS;
    // Rain on the eve of a rainless month must not run on into it.
    const p11 = keepsShare && share === 0 ? 0 : probability(pool.n11 / max(1, afterWet(pool)));
    const p01 = keepsShare ? (share * (1 - p11)) / (1 - share) : pool.n01 / max(1, afterDry(pool));
    const wet = pool.wetDays > 0;
    return {
      p01: probability(p01),
      p11,
      mean: wet ? pool.sum / pool.wetDays : 0,
      shape: wet ? shapeOfGap(logGap(pool), estimator) : 1,
      borrowed,
    };
  });
}
