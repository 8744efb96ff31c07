import type { Distribution } from './distribution.js';

const { exp, expm1, log, log1p, max, min } = Math;
const { isFinite } = Number;

/**
 * The distribution of location + scale (exp(shape Y) − 1)/shape, where Y follows `standard`.
 * A positive shape stretches the upper tail and bounds the lower, a negative one does the
 * opposite, and zero leaves location + scale Y.
 */
export function warped(
  standard: Distribution,
  location: number,
  scale: number,
  shape = 0,
): Distribution {
  const logScale = log(scale);
  const reduce = (x: number) => {
    const z = (x - location) / scale;
    if (shape === 0) return z;
    return shape * z <= -1 ? -shape * Infinity : log1p(shape * z) / shape;
  };
  return {
    cdf: (x) => standard.cdf(reduce(x)),
    survival: (x) => standard.survival(reduce(x)),
    logPdf(x) {
      const y = reduce(x);
      return isFinite(y) ? standard.logPdf(y) - shape * y - logScale : -Infinity;
    },
    quantile(p) {
      const y = standard.quantile(p);
      return location + scale * (shape === 0 ? y : expm1(shape * y) / shape);
    },
  };
}

/** The distribution of location + exp(Y), where Y follows `ofLog`. */
export function exponentiated(ofLog: Distribution, location = 0): Distribution {
  return {
    cdf: (x) => (x <= location ? 0 : ofLog.cdf(log(x - location))),
    survival: (x) => (x <= location ? 1 : ofLog.survival(log(x - location))),
    logPdf(x) {
      if (x <= location) return -Infinity;
      const y = log(x - location);
      return ofLog.logPdf(y) - y;
    },
    quantile: (p) => location + exp(ofLog.quantile(p)),
  };
}

/** A point mass at zero, and above it `continuous` with any part below zero cut off. */
export function withZeroMass(continuous: Distribution, zeroProbability: number): Distribution {
  const cutOff = continuous.cdf(0);
  const weight = (1 - zeroProbability) / continuous.survival(0);
  return {
    cdf: (x) => (x < 0 ? 0 : min(1, zeroProbability + weight * (continuous.cdf(x) - cutOff))),
    survival: (x) => (x < 0 ? 1 : weight * continuous.survival(x)),
    logPdf(x) {
      if (x > 0) return log(weight) + continuous.logPdf(x);
      return x === 0 ? log(zeroProbability) : -Infinity;
    },
    quantile(p) {
      if (p <= zeroProbability) return 0;
      const share = p === 1 ? 1 : min(1, cutOff + (p - zeroProbability) / weight);
      return max(0, continuous.quantile(share));
    },
  };
}
