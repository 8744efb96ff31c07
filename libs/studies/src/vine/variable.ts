import { createDistribution, roundTo } from '@qanat/stats';
import type { VineVariable } from './result.js';

/** Drawn probabilities stay this far from 0 and 1, so that no value is infinite. */
const EDGE = 1e-9;

/** Between a variable's values, as its gauge records them, and their probabilities. */
export function variableScale({ distribution, rounding }: VineVariable) {
  const { cdf, quantile } = createDistribution(distribution);
  const zeroMass = distribution.zeroProbability;
  const half = (rounding?.step ?? 0) / 2;

  /** P(X ≤ value). */
  function atMost(value: number): number {
    if (!rounding) return cdf(value);
    const steps = Math.floor((value - rounding.lowest) / rounding.step + 1e-6);
    if (steps < 0) return value >= 0 ? (zeroMass ?? 0) : 0;
    return cdf(rounding.lowest + steps * rounding.step + half);
  }

  return {
    atMost,
    /** The probabilities that the nearest possible value stands for. */
    bounds(value: number): [lower: number, upper: number] {
      if (value === 0 && zeroMass) return [0, zeroMass];
      if (!rounding) return [cdf(value), cdf(value)];
      const nearest = roundTo(rounding, value);
      return [nearest === rounding.lowest ? (zeroMass ?? 0) : cdf(nearest - half), atMost(nearest)];
    },
    valueAt(p: number): number {
      if (p <= (zeroMass ?? -1)) return 0;
      const value = quantile(Math.min(Math.max(p, EDGE), 1 - EDGE));
      return rounding ? roundTo(rounding, value) : Number(value.toPrecision(7));
    },
  };
}
