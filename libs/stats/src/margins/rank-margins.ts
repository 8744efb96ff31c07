import type { DistributionName, MarginModel } from '../distributions/distribution.js';
import { distributionNames } from '../distributions/families/index.js';
import { sortedCopy } from '../sample/summary.js';
import {
  fitSorted,
  freeParameterCount,
  type FitMarginOptions,
  type FitMethod,
} from './fit-margin.js';
import { noScores, scoreMargin, type MarginScores } from './scores.js';
import { unsuitability } from './suitability.js';

export const marginCriteria = [
  'aic',
  'aicc',
  'bic',
  'anderson-darling',
  'kolmogorov-smirnov',
  'chi-square',
  'rmse',
  'nse',
] as const;
export type MarginCriterion = (typeof marginCriteria)[number];

const scoreKeys: Record<MarginCriterion, keyof MarginScores> = {
  aic: 'aic',
  aicc: 'aicc',
  bic: 'bic',
  'anderson-darling': 'andersonDarling',
  'kolmogorov-smirnov': 'kolmogorovSmirnov',
  'chi-square': 'chiSquare',
  rmse: 'rmse',
  nse: 'nse',
};

export interface RankMarginsOptions extends Omit<FitMarginOptions, 'start'> {
  rankBy: MarginCriterion;
  /** All by default. */
  families?: readonly DistributionName[];
}

export interface RankedMargin extends MarginScores {
  distribution: DistributionName;
  /** Null if the family could not be fitted. */
  model: MarginModel | null;
  method: FitMethod | null;
  /** Why `method` is not the estimator asked for. */
  note: string | null;
  atBound: boolean;
  /** It may be chosen by default; every observation then has a cdf strictly between 0 and 1. */
  suitable: boolean;
  /** Why it is unfit or unsuitable. */
  reason: string | null;
}

function assess(
  sorted: Float64Array,
  distribution: DistributionName,
  options: FitMarginOptions,
): RankedMargin {
  const fit = fitSorted(sorted, distribution, options);
  if (fit.model === null) {
    return {
      distribution,
      ...fit,
      method: null,
      note: null,
      atBound: false,
      suitable: false,
      ...noScores,
    };
  }
  const scores = scoreMargin(sorted, fit.model, freeParameterCount(distribution, options.location));
  const reason =
    unsuitability(sorted, fit.model, fit.method) ??
    (scores.logLikelihood === null ? 'It gives an observed value no density.' : null);
  return { distribution, ...fit, suitable: reason === null, reason, ...scores };
}

/** Fits and scores each family. The best comes first; unsuitable, then unfit ones come last. */
export function rankMargins(
  values: ArrayLike<number>,
  options: RankMarginsOptions,
): RankedMargin[] {
  const { rankBy, families = distributionNames } = options;
  const sorted = sortedCopy(values);
  const tier = ({ suitable, model }: RankedMargin) => (suitable ? 0 : model ? 1 : 2);
  const badness = (fit: RankedMargin) => {
    const score = fit[scoreKeys[rankBy]];
    return score === null ? Number.MAX_VALUE : rankBy === 'nse' ? -score : score;
  };
  // Two families can describe one distribution; rounding must not decide between them.
  const byScore = (a: number, b: number) => (Math.abs(a - b) <= 1e-9 * Math.abs(a) ? 0 : a - b);
  return families
    .map((name) => assess(sorted, name, options))
    .sort((a, b) => tier(a) - tier(b) || byScore(badness(a), badness(b)));
}
