import { sortedCopy } from './summary.js';

export interface LMoments {
  /** The mean. */
  l1: number;
  /** The L-scale: half the mean difference between two values. */
  l2: number;
  /** L-skewness; needs three values. */
  t3: number;
  /** L-kurtosis; needs four values. */
  t4: number;
}

/** The unbiased sample L-moments of Hosking (1990), J. R. Stat. Soc. B 52, 105–124. */
export function lMoments(values: ArrayLike<number>): LMoments {
  return lMomentsOfSorted(sortedCopy(values));
}

export function lMomentsOfSorted(sorted: Float64Array): LMoments {
  const n = sorted.length;
  // Measured from the middle value, so that a large offset costs no digits.
  const origin = sorted[n >> 1];
  let b0 = 0;
  let b1 = 0;
  let b2 = 0;
  let b3 = 0;
  for (let i = 0; i < n; i++) {
    const x = sorted[i] - origin;
    b0 += x;
    b1 += x * i;
    b2 += x * i * (i - 1);
    b3 += x * i * (i - 1) * (i - 2);
  }
  b0 /= n;
  b1 /= n * (n - 1);
  b2 /= n * (n - 1) * (n - 2);
  b3 /= n * (n - 1) * (n - 2) * (n - 3);
  const l2 = 2 * b1 - b0;
  return {
    l1: origin + b0,
    l2,
    t3: (6 * b2 - 6 * b1 + b0) / l2,
    t4: (20 * b3 - 30 * b2 + 12 * b1 - b0) / l2,
  };
}
