import { checkPair, UNNAMED_PAIR, type PairNames } from '../dependence/check-pair.js';
import { empiricalCopula } from '../dependence/empirical-copula.js';
import { kendallTest } from '../dependence/kendall.js';
import { sortRows } from '../dependence/ranks.js';
import { InputError } from '../errors.js';
import { informationCriteria } from '../sample/information-criteria.js';
import type { CopulaCandidate, CopulaName } from './copula.js';
import { createCopula } from './create-copula.js';
import { familyNamed } from './families/index.js';
import { MINIMUM_PAIRS, prepareFits, type CopulaMethod } from './fit-copula.js';
import { copulaCandidates, tauSign } from './rotation.js';
import { compareWithEmpirical } from './scores.js';

const { abs, round } = Math;

const SIGNIFICANCE = 0.05;

export type CopulaScore = 'aic' | 'aicc' | 'bic' | 'log-likelihood' | 'rmse' | 'mae' | 'nse' | 'sn';

/** One row of a ranking. The numbers are null where the candidate could not be fitted. */
export interface CopulaFit extends CopulaCandidate {
  parameters: number[] | null;
  logLikelihood: number | null;
  aic: number | null;
  aicc: number | null;
  bic: number | null;
  /** The fitted model's τ, not the sample's. */
  tau: number | null;
  tailDependence: { lower: number; upper: number } | null;
  /** This and the next five compare the model's cdf with the empirical copula. */
  rmse: number | null;
  mae: number | null;
  /** The mean of model less empirical. */
  bias: number | null;
  nse: number | null;
  r2: number | null;
  sn: number | null;
  atBound: boolean;
  suitable: boolean;
  /** Why it is not suitable. */
  reason: string | null;
}

export interface CopulaRankingOptions {
  method: CopulaMethod;
  rankBy: CopulaScore;
  families?: readonly CopulaName[];
  /** What messages call the two variables. */
  names?: PairNames;
}

const NOT_FITTED = {
  parameters: null,
  logLikelihood: null,
  aic: null,
  aicc: null,
  bic: null,
  tau: null,
  tailDependence: null,
  rmse: null,
  mae: null,
  bias: null,
  nse: null,
  r2: null,
  sn: null,
  atBound: false,
  suitable: false,
};

/** Fits every rotation of the families. Suitable ones come first, each group from best to worst. */
export function rankCopulas(
  u: ArrayLike<number>,
  v: ArrayLike<number>,
  { method, rankBy, families, names = UNNAMED_PAIR }: CopulaRankingOptions,
): CopulaFit[] {
  checkPair(u, v, MINIMUM_PAIRS, names);
  const rows = sortRows(u, v);
  const { estimate: sampleTau, pValue } = kendallTest(...rows);
  if (abs(sampleTau) === 1) throw perfectDependence(names, sampleTau);
  const empirical = empiricalCopula(...rows);
  const fit = prepareFits(...rows);
  const n = u.length;

  const fits = copulaCandidates(families).map((candidate): CopulaFit => {
    const estimate = fit(candidate, { method });
    if (!estimate.model) return { ...candidate, ...NOT_FITTED, reason: estimate.reason };
    const { model, logLikelihood, atBound } = estimate;
    const copula = createCopula(model);
    const reason = whyUnsuitable(candidate, sampleTau, pValue);
    return {
      ...model,
      logLikelihood,
      ...informationCriteria(logLikelihood, model.parameters.length, n),
      tau: copula.tau(),
      tailDependence: copula.tailDependence(),
      ...compareWithEmpirical(...rows, empirical, model),
      atBound,
      suitable: reason === null,
      reason,
    };
  });
  return fits.sort(
    (a, b) => Number(b.suitable) - Number(a.suitable) || loss(a, rankBy) - loss(b, rankBy),
  );
}

/** Smaller is better. Rounding lets equal models tie, and keep the order of the families. */
function loss(fit: CopulaFit, score: CopulaScore): number {
  const value = score === 'log-likelihood' ? fit.logLikelihood : fit[score];
  if (value === null) return Number.MAX_VALUE;
  return round(value * 1e9) * (score === 'log-likelihood' || score === 'nse' ? -1 : 1);
}

function whyUnsuitable({ family, rotation }: CopulaCandidate, tau: number, pValue: number) {
  const shown = (value: number) => String(Number(value.toFixed(3))).replace('-', '−');
  if (family === 'independence') {
    if (pValue >= SIGNIFICANCE) return null;
    return `The sample's τ of ${shown(tau)} differs from 0 at the ${100 * SIGNIFICANCE}% level.`;
  }
  const [low, high] = familyNamed(family)
    .tauRange.map((limit) => tauSign(rotation) * limit)
    .sort((a, b) => a - b);
  if (tau >= low && tau <= high) return null;
  return `It reaches τ from ${shown(low)} to ${shown(high)} only; the sample's τ is ${shown(tau)}.`;
}

function perfectDependence([first, second]: PairNames, tau: number): InputError {
  return new InputError(
    'PERFECT_DEPENDENCE',
    `"${first}" and "${second}" put the rows in exactly ${tau > 0 ? 'the same' : 'opposite'} ` +
      'order, so one fixes the other and no copula can be fitted. Choose another column, or use ' +
      'a longer record.',
    { column: second },
  );
}
