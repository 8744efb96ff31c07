import { logGamma } from './gamma.js';

const { abs, exp, log, log1p } = Math;

// Callers evaluate one pair of shapes at many points, so its value is kept from call to call.
const memo = { a: NaN, b: NaN, value: NaN };

export function logBeta(a: number, b: number): number {
  if (a !== memo.a || b !== memo.b) {
    memo.a = a;
    memo.b = b;
    memo.value = logGamma(a) + logGamma(b) - logGamma(a + b);
  }
  return memo.value;
}

/**
 * Iₓ(a, b) over xᵃ(1 − x)ᵇ/B(a, b), for x below (a + 1)/(a + b + 2): the continued fraction
 * 26.5.8 of Abramowitz and Stegun, two terms at a time, rescaled so that nothing overflows.
 */
export function betaFraction(a: number, b: number, x: number): number {
  let value = 1 / (1 - ((a + b) * x) / (a + 1));
  let earlierTop = value;
  let earlierBottom = value;
  for (let m = 1; m < 10_000; m++) {
    const centre = a + 2 * m;
    const even = (m * (b - m) * x) / ((centre - 1) * centre);
    const odd = (-(a + m) * (a + b + m) * x) / (centre * (centre + 1));
    const top = value + even * earlierTop;
    const bottom = 1 + even * earlierBottom;
    const rescale = 1 / (bottom + odd);
    const next = (top + odd * value) * rescale;
    if (!(abs(next - value) > 1e-15 * next)) return next / a;
    value = next;
    earlierTop = top * rescale;
    earlierBottom = bottom * rescale;
  }
  return value / a;
}

/** The regularized incomplete beta function Iₓ(a, b). */
export function regularizedBeta(a: number, b: number, x: number): number {
  if (x <= 0) return 0;
  if (x >= 1) return 1;
  const kernel = exp(a * log(x) + b * log1p(-x) - logBeta(a, b));
  return x < (a + 1) / (a + b + 2)
    ? kernel * betaFraction(a, b, x)
    : 1 - kernel * betaFraction(b, a, 1 - x);
}
