import { comparePairs } from '../dependence/kendall.js';
import { averageRanks } from '../numeric/index.js';
import { createRandom } from '../random/index.js';
import { normalCdf } from '../special/index.js';
import { mean, quantileOfSorted, sortedCopy, variance } from './summary.js';

const { abs, exp, min, sign, sqrt } = Math;

const MOST_SLOPES = 500_000;

const twoSided = (z: number) => 2 * normalCdf(-abs(z));

/** The Mann–Kendall test for a trend in values in time order, corrected for ties and continuity. */
export function mannKendall(values: ArrayLike<number>): {
  score: number;
  z: number;
  pValue: number;
} {
  const n = values.length;
  const { score, yTies } = comparePairs(
    Float64Array.from(values, (_, index) => index),
    values,
  );
  const z =
    score === 0 ? 0 : (score - sign(score)) / sqrt((n * (n - 1) * (2 * n + 5) - yTies.spread) / 18);
  return { score, z, pValue: twoSided(z) };
}

/**
 * Sen's slope: the median slope between two values, per unit of `times` (by default, per value).
 * Beyond about a thousand values it rests on a fixed random sample of the pairs.
 */
export function senSlope(values: ArrayLike<number>, times?: ArrayLike<number>): number {
  const n = values.length;
  const slopes: number[] = [];
  const add = (i: number, j: number) => {
    const elapsed = times ? times[j] - times[i] : j - i;
    if (elapsed !== 0) slopes.push((values[j] - values[i]) / elapsed);
  };
  if ((n * (n - 1)) / 2 <= MOST_SLOPES) {
    for (let i = 0; i < n; i++) for (let j = i + 1; j < n; j++) add(i, j);
  } else {
    const random = createRandom(0, 'sen-slope');
    for (let pair = 0; pair < MOST_SLOPES; pair++) add(random.integer(n), random.integer(n));
  }
  return slopes.length === 0 ? 0 : quantileOfSorted(sortedCopy(slopes), 0.5);
}

/** Pettitt's test for a shift of level. `index` is that of the first value after the shift. */
export function pettitt(values: ArrayLike<number>): {
  statistic: number;
  index: number;
  pValue: number;
} {
  const n = values.length;
  const ranks = averageRanks(values);
  let statistic = 0;
  let index = 1;
  for (let before = 1, sum = 0; before < n; before++) {
    sum += 2 * ranks[before - 1] - (n + 1);
    if (abs(sum) > statistic) [statistic, index] = [abs(sum), before];
  }
  return { statistic, index, pValue: min(1, 2 * exp((-6 * statistic ** 2) / (n ** 3 + n ** 2))) };
}

/** The correlation of each value with the next, tested against its law under independence. */
export function lagOneCorrelation(values: ArrayLike<number>): {
  correlation: number;
  pValue: number;
} {
  const n = values.length;
  const centre = mean(values);
  let products = 0;
  for (let i = 1; i < n; i++) products += (values[i - 1] - centre) * (values[i] - centre);
  const correlation = products === 0 ? 0 : products / ((n - 1) * variance(values));
  // Mean and variance by Moran (1948), Biometrika 35, 255–260.
  return { correlation, pValue: twoSided(((correlation + 1 / n) * n * sqrt(n - 1)) / (n - 2)) };
}
