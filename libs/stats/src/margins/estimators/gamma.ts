import { lMomentsOfSorted } from '../../sample/l-moments.js';
import { mean } from '../../sample/summary.js';
import { digamma, trigamma } from '../../special/index.js';
import { excessOverLog } from '../../special/incomplete-gamma.js';
import type { Estimators } from '../estimator.js';

const { abs, log, sqrt, PI } = Math;

/** The likelihood's shape a, which solves ln a − ψ(a) = ln(mean) − mean of the logarithms. */
export function gammaShape(logGap: number): number {
  // Thom's estimate inverts two terms of the asymptotic series, which suffice for a large shape.
  let shape = (1 + sqrt(1 + (4 * logGap) / 3)) / (4 * logGap);
  if (shape > 2000) return shape;
  for (let iteration = 0; iteration < 30; iteration++) {
    // Newton's method in 1/a, in which the equation is nearly linear.
    const change = (log(shape) - digamma(shape) - logGap) / (1 - shape * trigamma(shape));
    shape /= 1 + change;
    if (!(abs(change) > 1e-7)) break;
  }
  return shape;
}

/** The rational approximation of Hosking and Wallis (1997), Regional Frequency Analysis, A.9. */
function shapeFromLVariation(ratio: number): number {
  if (ratio < 0.5) {
    const z = PI * ratio * ratio;
    return (1 - 0.308 * z) / (z * (1 + z * (-0.05812 + z * 0.01765)));
  }
  const z = 1 - ratio;
  return (z * (0.7213 - 0.5947 * z)) / (1 + z * (-2.1817 + z * 1.2113));
}

export const gammaEstimators: Estimators = {
  positive: true,
  lMoments(sorted) {
    const { l1, l2 } = lMomentsOfSorted(sorted);
    const shape = shapeFromLVariation(l2 / l1);
    return { parameters: { shape, scale: l1 / shape } };
  },
  likelihood(sorted) {
    const centre = mean(sorted);
    let sum = 0;
    for (const x of sorted) sum += excessOverLog(x, centre);
    const shape = gammaShape(sum / sorted.length);
    return { parameters: { shape, scale: centre / shape } };
  },
};
