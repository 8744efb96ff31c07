import {
  createCopula,
  rankCopulas,
  type CopulaCandidate,
  type CopulaModel,
} from '../copulas/index.js';
import type { PairNames } from '../dependence/check-pair.js';
import { kendallTau } from '../dependence/index.js';
import { midpoints, rankColumn } from '../vines/index.js';
import { preparePair } from '../vines/select-pair.js';
import { byAicc, scorerOf, sortedRows, type IntervalScores } from './scores.js';

export interface TiedPairRanking {
  /** The sample's τ-b. */
  tau: number;
  /** Best first, by AICc. */
  fits: (CopulaModel & IntervalScores & { atBound: boolean })[];
  unsuitable: (CopulaCandidate & { reason: string })[];
}

function rankedColumns(x: ArrayLike<number>, y: ArrayLike<number>) {
  const rows = sortedRows([x, y]);
  return [0, 1].map((variable) => rankColumn(rows.map((row) => row[variable])));
}

/**
 * Ranks every family on a pair with heavy ties. Equal values stand for the whole interval of their
 * ranks (Li, Li, Qin and Yan 2020, Statistica Sinica 30), so no tie is broken.
 */
export function rankTiedPair(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  names?: PairNames,
): TiedPairRanking {
  const [u, v] = rankedColumns(x, y);
  const options = { method: 'likelihood', rankBy: 'aicc', names } as const;
  const starts = rankCopulas(midpoints(u), midpoints(v), options);
  const { fit } = preparePair(u, v);
  const score = scorerOf([u, v]);
  const ranking: TiedPairRanking = { tau: kendallTau(x, y), fits: [], unsuitable: [] };
  for (const { family, rotation, parameters, suitable, reason } of starts) {
    const fitted = suitable && parameters && fit({ family, rotation }, parameters);
    if (!fitted) {
      ranking.unsuitable.push({ family, rotation, reason: reason ?? 'It could not be fitted.' });
      continue;
    }
    const { copula, logLikelihood, atBound } = fitted;
    const { cdf } = createCopula(copula);
    const scores = score(logLikelihood, copula.parameters.length, (at) => cdf(at[0], at[1]));
    ranking.fits.push({ ...copula, ...scores, atBound });
  }
  ranking.fits.sort(byAicc);
  return ranking;
}

/** Fits the family of `model` to another tied sample, starting from it; null if that fails. */
export function refitTiedPair(x: ArrayLike<number>, y: ArrayLike<number>, model: CopulaModel) {
  const [u, v] = rankedColumns(x, y);
  return preparePair(u, v).fit(model, model.parameters)?.copula ?? null;
}
