import {
  createDistribution,
  type DistributionName,
  type MarginModel,
} from '../distributions/index.js';
import { rankMargins } from '../margins/index.js';
import { sortedCopy } from '../sample/index.js';
import { evenlySpacedRows, takeValues } from './rows.js';
import { createSmoothedMargin, fitSmoothedMargin, type SmoothedMargin } from './smoothed-margin.js';

/** `auto` takes the best family unless even that one fits badly. */
export const marginChoices = ['auto', 'parametric', 'empirical'] as const;
export type MarginChoice = (typeof marginChoices)[number];

export type EstimatorMargin = MarginModel | SmoothedMargin;

/** Families are fitted to at most this many evenly spaced quantiles of the sample. */
const MOST_VALUES = 400;
/** On fewer values a third parameter, often a bound, fits noise and makes intervals too narrow. */
const FEWEST_FOR_SHAPE = 60;
const TWO_PARAMETERS: DistributionName[] = [
  'normal',
  'lognormal',
  'gamma',
  'weibull',
  'gumbel',
  'logistic',
];
/** √n times the Kolmogorov–Smirnov distance passes this in about 1% of samples from a fitted family. */
const WORST_DISTANCE = 1.03;

/** One of twelve margins (`ofMonth`) keeps to the families of two parameters. */
export function fitEstimatorMargin(
  values: Float64Array,
  choice: MarginChoice,
  ofMonth = false,
): EstimatorMargin {
  const sorted = sortedCopy(values);
  if (choice === 'empirical') return fitSmoothedMargin(sorted);
  const sample = takeValues(sorted, evenlySpacedRows(sorted.length, MOST_VALUES));
  const [best] = rankMargins(sample, {
    estimator: 'likelihood',
    rankBy: 'aic',
    ...((ofMonth || sample.length < FEWEST_FOR_SHAPE) && { families: TWO_PARAMETERS }),
  });
  const distance = (best.kolmogorovSmirnov ?? Infinity) * Math.sqrt(sample.length);
  const fits = best.suitable && (choice === 'parametric' || distance <= WORST_DISTANCE);
  return fits && best.model ? best.model : fitSmoothedMargin(sorted);
}

export function createEstimatorMargin(model: EstimatorMargin) {
  const { cdf, quantile } =
    model.distribution === 'empirical' ? createSmoothedMargin(model) : createDistribution(model);
  const zeros = model.zeroProbability ?? 0;
  /** A zero stands for the whole point mass, so it takes the middle of it. */
  const probability = (x: number) => (x === 0 && zeros > 0 ? zeros / 2 : cdf(x));
  return { probability, quantile };
}
