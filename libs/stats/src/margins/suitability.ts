import type { Distribution, MarginModel } from '../distributions/distribution.js';
import { continuousPart, hugsLargest, type FitMethod } from './fit-margin.js';
import { continuousDistribution } from './scores.js';

/**
 * Whether the density at tied smallest values overstates the probability of their rounding
 * interval by over a quarter, and so earns more log-likelihood than two parameters would cost.
 */
function spikesOnTiedMinimum(sample: Float64Array, { cdf, logPdf }: Distribution): boolean {
  const [least] = sample;
  const count = sample.findIndex((x) => x > least);
  if (count < 2) return false;
  const step = sample[count] - least;
  const probability = cdf(least + step / 2) - cdf(least - step / 2);
  const gain = logPdf(least) + Math.log(step / probability);
  return gain > Math.log(1.25) && count * gain > 2;
}

/** Why a fit must not be chosen by default, however well it scores; null if it may be. */
export function unsuitability(
  sorted: Float64Array,
  model: MarginModel,
  method: FitMethod,
): string | null {
  const sample = continuousPart(sorted);
  const distribution = continuousDistribution(model);
  if (!(distribution.cdf(sample[0]) > 0)) return 'It rules out the smallest observed value.';
  if (!(distribution.cdf(sample[sample.length - 1]) < 1))
    return 'It rules out the largest observed value.';
  if (method !== 'spacings' && hugsLargest(distribution.quantile(1), sample)) {
    return 'Its upper bound sits on the largest observed value.';
  }
  if (spikesOnTiedMinimum(sample, distribution)) {
    return 'It owes its likelihood to a spike on the tied smallest values.';
  }
  return null;
}
