import { clamp } from '../numeric/index.js';
import { logGamma } from '../special/index.js';

const { ceil, exp, log, max, min, sqrt } = Math;

/** Beyond this size the corrected limit law is within 10⁻⁵ of the exact value. */
const LARGEST_EXACT = 2000;
/** Steps of more than this many points in 1/n of the range have a chance below 10⁻¹⁸. */
const LONGEST_JUMP = 20;

/** P(D⁺ ≥ d), by the sum of Birnbaum and Tingey (1951), Ann. Math. Stat. 22, 592–596. */
function oneSidedTail(distance: number, n: number): number {
  let sum = 0;
  let logChoices = 0;
  for (let j = 0; distance + j / n < 1; j++) {
    const share = distance + j / n;
    sum += exp(logChoices + (n - j) * log(1 - share) + (j - 1) * log(share));
    logChoices += log((n - j) / (j + 1));
  }
  return distance * sum;
}

/**
 * P(D < d), from Durbin's matrix as given by Marsaglia, Tsang and Wang (2003), J. Stat. Softw.
 * 8(18). The matrix is nearly banded, so it is applied n times to a vector and never squared.
 */
function exactCdf(distance: number, n: number): number {
  const centre = ceil(n * distance) - 1;
  const size = 2 * centre + 1;
  const slack = centre + 1 - n * distance;
  const poisson = Float64Array.from({ length: size + 1 }, (_, jump) =>
    exp(-1 - logGamma(jump + 1)),
  );
  const edge = poisson.map((weight, jump) => weight * (1 - slack ** jump));
  const corner = poisson[size] * (1 - 2 * slack ** size + max(0, 2 * slack - 1) ** size);

  let state = new Float64Array(size);
  let next = new Float64Array(size);
  state[centre] = 1;
  for (let step = 0; step < n; step++) {
    for (let row = 0; row < size; row++) {
      const last = row === size - 1;
      const weights = last ? edge : poisson;
      let sum = state[0] * (last ? corner : edge[row + 1]);
      for (
        let column = max(1, row - LONGEST_JUMP), end = min(row + 1, size - 1);
        column <= end;
        column++
      ) {
        sum += state[column] * weights[row + 1 - column];
      }
      next[row] = sum;
    }
    [state, next] = [next, state];
  }
  return state[centre] * exp(logGamma(n + 1) + n - n * log(n));
}

function limitTail(distance: number, n: number): number {
  const scaled = sqrt(n) * distance;
  const x = scaled + 1 / (6 * sqrt(n)) + (scaled - 1) / (4 * n);
  if (x < 0.15) return 1;
  let sum = 0;
  for (let j = 40; j >= 1; j--) sum = exp(-2 * j * j * x * x) - sum;
  return 2 * sum;
}

/** The two-sided Kolmogorov–Smirnov p-value of n values against a distribution fixed beforehand. */
export function kolmogorovPValue(distance: number, n: number): number {
  if (distance <= 0.5 / n) return 1;
  // A sample this far out hardly ever crosses both bounds, so the two sides add up.
  const bothSides = 2 * oneSidedTail(distance, n);
  if (bothSides < 0.002) return bothSides;
  return clamp(n > LARGEST_EXACT ? limitTail(distance, n) : 1 - exactCdf(distance, n), 0, 1);
}
