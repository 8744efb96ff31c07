import { countAtMost } from '../dependence/ranks.js';
import type { Distribution } from '../distributions/index.js';
import { clamp } from '../numeric/index.js';
import { normalCdf, normalQuantile } from '../special/index.js';

const { abs, exp, floor, max } = Math;

/** Enough for the density, which steps at each, to look smooth. */
const KNOTS = 201;

/** A distribution of no family: its quantiles at evenly spaced normal scores from −reach to reach. */
export interface SmoothedMargin {
  distribution: 'empirical';
  reach: number;
  quantiles: number[];
  /** P(X = 0); the quantiles then describe the positive values. */
  zeroProbability?: number;
}

/** The value at `at` of a line fitted to the points near it. */
function localLine(scores: Float64Array, values: Float64Array, at: number, width: number): number {
  let [total, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0];
  for (let i = 0; i < scores.length; i++) {
    const x = scores[i] - at;
    const weight = exp((-0.5 * x * x) / (width * width));
    total += weight;
    sumX += weight * x;
    sumY += weight * values[i];
    sumXX += weight * x * x;
    sumXY += weight * x * values[i];
  }
  return (sumY * sumXX - sumX * sumXY) / (total * sumXX - sumX * sumX);
}

/** Smooths the sample's normal probability plot, which leaves a normal sample as it is. */
export function fitSmoothedMargin(sorted: Float64Array): SmoothedMargin {
  const zeros = sorted[0] === 0 ? countAtMost(sorted, 0) : 0;
  const values = sorted.subarray(zeros);
  const n = values.length;
  const mass = zeros > 0 && { zeroProbability: zeros / sorted.length };
  if (values[0] === values[n - 1]) {
    return {
      distribution: 'empirical',
      reach: 1,
      quantiles: [0, 1].map(() => values[0] ?? 0),
      ...mass,
    };
  }
  const scores = values.map((_, i) => normalQuantile((i + 0.625) / (n + 0.25)));
  const reach = scores[n - 1];
  let highest = -Infinity;
  const quantiles = Array.from({ length: KNOTS }, (_, knot) => {
    const at = reach * ((2 * knot) / (KNOTS - 1) - 1);
    // Values thin out toward the tails, so the window widens there.
    const width = 0.5 * n ** -0.2 * (1 + abs(at) / 2);
    return (highest = max(highest, localLine(scores, values, at, width)));
  });
  return { distribution: 'empirical', reach, quantiles, ...mass };
}

/** Beyond the sample's range, the probability plot goes straight on. */
export function createSmoothedMargin(
  model: SmoothedMargin,
): Pick<Distribution, 'cdf' | 'quantile'> {
  const { reach, zeroProbability: zeros = 0 } = model;
  const knots = Float64Array.from(model.quantiles);
  const last = knots.length - 1;
  const spacing = (2 * reach) / last;
  return {
    cdf(x) {
      if (zeros > 0 && x <= 0) return x < 0 ? 0 : zeros;
      const knot = clamp(countAtMost(knots, x) - 1, 0, last - 1);
      const rise = knots[knot + 1] - knots[knot];
      const position =
        x === knots[knot] ? knot + (rise > 0 ? 0 : 0.5) : knot + (x - knots[knot]) / rise;
      return zeros + (1 - zeros) * normalCdf(position * spacing - reach);
    },
    quantile(p) {
      if (p <= zeros) return 0;
      const position = (normalQuantile((p - zeros) / (1 - zeros)) + reach) / spacing;
      const knot = clamp(floor(position), 0, last - 1);
      const value = knots[knot] + (position - knot) * (knots[knot + 1] - knots[knot]);
      return zeros > 0 ? max(0, value) : value;
    },
  };
}
