import { LOG_SQRT_TWO_PI, normalLogCdf } from '../special/normal.js';

const { exp, sqrt } = Math;

/**
 * ln P(Z ≤ upper) for standard normal variables with this correlation: the logarithm of the
 * Gaussian copula at Φ(upper).
 *
 * The approximation is that of Mendell and Elston (1974), Biometrics 30, 41–57. It takes the bounds
 * one by one, the tightest first, and treats the variables that remain as normal with their exact
 * new means and covariances. Unlike simulation it takes microseconds, and holds far into the lower
 * tail, where its error is a few hundredths in the normal score. The bounds must be finite.
 */
export function multinormalLogCdf(correlation: number[][]): (upper: ArrayLike<number>) => number {
  const size = correlation.length;
  const prior = Float64Array.from(correlation.flat());
  const covariance = new Float64Array(size * size);
  /** Each bound less its variable's mean. */
  const slack = new Float64Array(size);
  const remaining = new Int32Array(size);

  const standardSlack = (i: number) => slack[i] / sqrt(covariance[i * size + i]);

  return (upper) => {
    covariance.set(prior);
    slack.set(upper);
    for (let i = 0; i < size; i++) remaining[i] = i;
    let logProbability = 0;
    for (let count = size; count > 0; count--) {
      let tightest = 0;
      let z = Infinity;
      for (let k = 0; k < count; k++) {
        const candidate = standardSlack(remaining[k]);
        if (candidate < z) {
          tightest = k;
          z = candidate;
        }
      }
      const taken = remaining[tightest];
      remaining[tightest] = remaining[count - 1];

      const row = taken * size;
      const variance = covariance[row + taken];
      const logMass = normalLogCdf(z);
      logProbability += logMass;
      const hazard = exp(-0.5 * z * z - LOG_SQRT_TWO_PI - logMass);
      const pull = hazard / sqrt(variance);
      const shrink = (hazard * (hazard + z)) / variance;
      for (let a = 0; a < count - 1; a++) {
        const i = remaining[a];
        slack[i] += pull * covariance[row + i];
        const weight = shrink * covariance[row + i];
        for (let b = 0; b < count - 1; b++) {
          const j = remaining[b];
          covariance[i * size + j] -= weight * covariance[row + j];
        }
      }
    }
    return logProbability;
  };
}
