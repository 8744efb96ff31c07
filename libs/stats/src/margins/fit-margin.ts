import type { DistributionName, MarginModel } from '../distributions/distribution.js';
import { distributionFamily } from '../distributions/families/index.js';
import { sortedCopy } from '../sample/summary.js';
import type { Estimate } from './estimator.js';
import { estimatorsByFamily } from './estimators/index.js';

export const marginEstimators = ['likelihood', 'l-moments'] as const;
export type MarginEstimator = (typeof marginEstimators)[number];
export type FitMethod = MarginEstimator | 'spacings';

export interface FitMarginOptions {
  estimator: MarginEstimator;
  /** A known lower bound, such as a threshold, for the families that would estimate one. */
  location?: number;
  /** For a bootstrap: the fit that the sample was drawn from. It makes slow searches shorter. */
  start?: MarginModel;
}

export interface FittedMargin {
  model: MarginModel;
  method: FitMethod;
  /** Why `method` is not the estimator asked for. */
  note: string | null;
  /** A shape lies on the edge of its allowed range. */
  atBound: boolean;
}

export type MarginFit = FittedMargin | { model: null; reason: string };

const TOLERANCE = 1e-7;
/** Ends a refit by spacings typically within a tenth of a standard error of the optimum. */
const REFIT_TOLERANCE = 0.03;

const SPACINGS_NOTE =
  'Fitted by maximum product of spacings, because the likelihood pulls a bound onto an observation.';

/** The values that a mixed model's continuous part describes: all, unless the least is zero. */
export function continuousPart(sorted: Float64Array): Float64Array {
  let zeros = 0;
  while (sorted[zeros] === 0) zeros++;
  return sorted.subarray(zeros);
}

/** How many parameters of the continuous part are estimated. */
export function freeParameterCount(name: DistributionName, location?: number): number {
  const { length } = distributionFamily(name).parameters;
  return location !== undefined && estimatorsByFamily[name].above ? length - 1 : length;
}

function countDistinct(sorted: Float64Array): number {
  let count = 0;
  for (let i = 0; i < sorted.length; i++) if (sorted[i] !== sorted[i - 1]) count++;
  return count;
}

/** An upper bound within a quarter of the mean spacing of the largest value. */
export function hugsLargest(upperBound: number, sorted: Float64Array): boolean {
  const n = sorted.length;
  return upperBound - sorted[n - 1] < (sorted[n - 1] - sorted[0]) / (4 * n);
}

function sampleFault(sample: Float64Array, parameterCount: number): string | null {
  if (sample.length < parameterCount + 2) return `It needs at least ${parameterCount + 2} values.`;
  if (!Number.isFinite(sample[sample.length - 1] - sample[0])) return 'It needs finite values.';
  const needed = Math.max(2, parameterCount);
  return countDistinct(sample) < needed ? `It needs at least ${needed} different values.` : null;
}

/** `fitMargin` for values already in rising order. */
export function fitSorted(
  sorted: Float64Array,
  name: DistributionName,
  options: FitMarginOptions,
): MarginFit {
  const { estimator, location, start } = options;
  const unfit = (reason: string) => ({ model: null, reason });
  const sample = continuousPart(sorted);
  const fault = sampleFault(sample, freeParameterCount(name, location));
  if (fault !== null) return unfit(fault);

  const anchored = location === undefined ? undefined : estimatorsByFamily[name].above?.(location);
  const estimators = anchored ?? estimatorsByFamily[name];
  const floor = anchored ? (location ?? 0) : 0;
  const excesses = floor === 0 ? sample : sample.map((x) => x - floor);
  if (estimators.positive ? excesses[0] <= 0 : anchored && excesses[0] < 0) {
    return unfit(`It needs every value to be above ${floor === 0 ? 'zero' : 'the lower bound'}.`);
  }

  const fitted = (estimate: Estimate | null | undefined, method: FitMethod): MarginFit => {
    if (!estimate || !Object.values(estimate.parameters).every(Number.isFinite)) {
      return unfit('No estimate could be found for this sample.');
    }
    const model: MarginModel = { distribution: name, parameters: estimate.parameters };
    if (sample.length < sorted.length) model.zeroProbability = 1 - sample.length / sorted.length;
    const note = method === 'spacings' ? SPACINGS_NOTE : null;
    return { model, method, note, atBound: estimate.atBound ?? false };
  };

  if (estimator === 'l-moments') {
    if (!estimators.lMoments) return unfit('It is fitted by likelihood only.');
    return fitted(estimators.lMoments(excesses), estimator);
  }
  const warm = start?.distribution === name ? start.parameters : undefined;
  const best = estimators.likelihood(excesses, warm);
  if (!estimators.spacings) return fitted(best, estimator);
  const regular =
    best && !hugsLargest(distributionFamily(name).create(best.parameters).quantile(1), sample);
  return regular
    ? fitted(best, estimator)
    : fitted(estimators.spacings(excesses, warm ? REFIT_TOLERANCE : TOLERANCE, warm), 'spacings');
}

/**
 * Fits one family, or says why that cannot be done. Where the least value is exactly zero, every
 * family gets a point mass there and is fitted to the rest, so that likelihoods stay comparable.
 */
export function fitMargin(
  values: ArrayLike<number>,
  name: DistributionName,
  options: FitMarginOptions,
): MarginFit {
  return fitSorted(sortedCopy(values), name, options);
}
