import type { CopulaCandidate, CopulaName } from '../copulas/copula.js';
import { maximizeLikelihood } from '../copulas/estimate.js';
import { familyNamed } from '../copulas/families/index.js';
import { fitsToLevels, isAtBound, levelsOf } from '../copulas/fit-copula.js';
import type { Levels } from '../copulas/levels.js';
import { scoreCorrelation, tauOfCorrelation } from '../copulas/likelihoods/elliptical.js';
import { copulaCandidates, reflectionOf, tauSign } from '../copulas/rotation.js';
import { kendallTest } from '../dependence/kendall.js';
import { cellsLogLikelihood, findCells, reflectCells } from './cells.js';
import { isExact, midpoints, type VineColumn } from './column.js';
import { conditionalSpread } from './interval-nodes.js';
import type { PairFit, VineCriterion } from './vine.js';

const { abs, log, sqrt } = Math;

export const DEFAULT_VINE_FAMILIES: readonly CopulaName[] = [
  'gaussian',
  'student',
  'clayton',
  'gumbel',
  'frank',
  'joe',
];

/** Beyond this many standard errors from independence, rotations of the other sign are not tried. */
const CLEAR_SIGN = 5;
/** Scores closer than this are equal, and the earlier family stays. */
const NO_DIFFERENCE = 1e-7;

export interface PairOptions {
  /** By default `DEFAULT_VINE_FAMILIES`. */
  families?: readonly CopulaName[];
  /** By default AIC. */
  criterion?: VineCriterion;
  /** A pair whose Kendall's τ is not significant at this level is taken to be independent. */
  independenceLevel?: number;
}

const INDEPENDENT: PairFit = {
  copula: { family: 'independence', rotation: 0, parameters: [] },
  logLikelihood: 0,
  atBound: false,
};

/** Fits the families in their rotations by likelihood, and returns the best by the criterion. */
export function selectPair(u: VineColumn, v: VineColumn, options: PairOptions = {}): PairFit {
  const { families = DEFAULT_VINE_FAMILIES, criterion = 'aic', independenceLevel } = options;
  if (independenceLevel && kendallTest(midpoints(u), midpoints(v)).pValue >= independenceLevel) {
    return INDEPENDENT;
  }
  const n = u.upper.length;
  const penalty = criterion === 'aic' ? 2 : log(n);
  const { fit, correlation } = preparePair(u, v);
  const isSignClear = abs(correlation) * sqrt(n) > CLEAR_SIGN;
  let [best, bestScore] = [INDEPENDENT, Infinity];
  for (const candidate of copulaCandidates(families)) {
    const reach = familyNamed(candidate.family).tauRange;
    const hasSign = reach.some((tau) => tau * tauSign(candidate.rotation) * correlation > 0);
    if (isSignClear && !hasSign) continue;
    const fitted = fit(candidate);
    if (!fitted) continue;
    const score = penalty * fitted.copula.parameters.length - 2 * fitted.logLikelihood;
    if (score < bestScore - NO_DIFFERENCE) [best, bestScore] = [fitted, score];
  }
  return best;
}

/** The transforms of a column live as long as it does, since a search pairs it many times. */
const knownLevels = new WeakMap<VineColumn, Levels>();

function levelsOfColumn(column: VineColumn): Levels {
  let levels = knownLevels.get(column);
  if (!levels) knownLevels.set(column, (levels = levelsOf(midpoints(column))));
  return levels;
}

/** A function that fits candidates to a pair, and the correlation of the pair's normal scores. */
export function preparePair(u: VineColumn, v: VineColumn) {
  const [levelsU, levelsV] = [levelsOfColumn(u), levelsOfColumn(v)];
  const fitPoints = fitsToLevels(levelsU, levelsV);
  const correlation = scoreCorrelation(levelsU, levelsV);
  const spread = conditionalSpread(tauOfCorrelation(correlation));
  const cells = isExact(u) && isExact(v) ? null : findCells(u, v, spread);

  const fit = (candidate: CopulaCandidate, start?: readonly number[]): PairFit | null => {
    if (!cells || !start) {
      const estimate = fitPoints(candidate, { method: 'likelihood', start });
      if (!estimate.model) return null;
      const { model: copula, logLikelihood, atBound } = estimate;
      if (!cells) return { copula, logLikelihood, atBound };
      start = copula.parameters;
    }
    const family = familyNamed(candidate.family);
    const unrotated = reflectCells(cells, reflectionOf(candidate.rotation));
    const likelihood = (at: readonly number[]) => cellsLogLikelihood(family.kernel(at), unrotated);
    const parameters = maximizeLikelihood(family, likelihood, start);
    const copula = { family: candidate.family, rotation: candidate.rotation, parameters };
    return { copula, logLikelihood: likelihood(parameters), atBound: isAtBound(copula) };
  };
  return { fit, correlation };
}
