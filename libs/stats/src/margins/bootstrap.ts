import { createDistribution } from '../distributions/create-distribution.js';
import type { MarginModel } from '../distributions/distribution.js';
import type { Random } from '../random/random.js';
import { sortedCopy } from '../sample/summary.js';
import { describeTies } from '../sample/ties.js';
import { continuousPart, fitSorted, type FitMarginOptions } from './fit-margin.js';
import { continuousDistribution, distances } from './scores.js';

const { floor, max, round } = Math;

/** One sample drawn from a fitted model, and fitted in its turn. */
export interface MarginReplicate {
  model: MarginModel;
  kolmogorovSmirnov: number;
  /** Null where the refit rules out one of the values drawn. */
  andersonDarling: number | null;
}

/** Rounds as a heavily tied sample was rounded, never down to a bound that the sample is above. */
function roundingLike(sample: Float64Array, location = 0): ((x: number) => number) | null {
  const step = describeTies(sample).roundingStep;
  if (step === null) return null;
  const [origin] = sample;
  const fewestSteps = origin > location ? floor((location - origin) / step + 1e-6) + 1 : -Infinity;
  return (x) => origin + step * max(fewestSteps, round((x - origin) / step));
}

/**
 * The parametric bootstrap of `model`, which was fitted to `values` with `options`. Each call of
 * the result draws and refits one sample, and gives null if that fit failed.
 */
export function marginResampler(
  values: ArrayLike<number>,
  model: MarginModel,
  options: Omit<FitMarginOptions, 'start'>,
): (random: Random) => MarginReplicate | null {
  const { quantile } = createDistribution(model);
  const rounded = roundingLike(continuousPart(sortedCopy(values)), options.location);
  const refitOptions = { ...options, start: model };
  const drawn = new Float64Array(values.length);
  return (random) => {
    for (let i = 0; i < drawn.length; i++) {
      const x = quantile(random.uniform());
      drawn[i] = rounded && x !== 0 ? rounded(x) : x;
    }
    const refit = fitSorted(drawn.sort(), model.distribution, refitOptions).model;
    if (refit === null) return null;
    // A draw that happens to hold no zero still belongs to a variable that cannot be negative.
    if (model.zeroProbability !== undefined) refit.zeroProbability ??= 0;
    const { kolmogorovSmirnov, andersonDarling } = distances(
      continuousPart(drawn),
      continuousDistribution(refit),
    );
    return {
      model: refit,
      kolmogorovSmirnov,
      andersonDarling: Number.isFinite(andersonDarling) ? andersonDarling : null,
    };
  };
}

/** The share of replicates at least as far out as the sample, which itself counts as one. */
export function bootstrapPValue(
  observed: number | null,
  replicates: (number | null)[],
): number | null {
  const usable = replicates.filter((value) => value !== null);
  if (observed === null || usable.length === 0) return null;
  return (1 + usable.filter((value) => value >= observed).length) / (1 + usable.length);
}
