import { clamp } from '../numeric/index.js';
import { normalCdf, normalPdf, normalQuantile } from '../special/index.js';

const { floor } = Math;

const HALF_COUNT = 9;
/** Five steps from the median reach the 5% and 95% quantiles exactly. */
const SCORE_STEP = normalQuantile(0.95) / 5;
const SCORES = Array.from({ length: 2 * HALF_COUNT + 1 }, (_, k) => (k - HALF_COUNT) * SCORE_STEP);
const TOTAL_DENSITY = SCORES.reduce((sum, score) => sum + normalPdf(score), 0);

/**
 * The levels at which an uncertain value is held. They are evenly spaced in normal scores, where
 * quantiles lie nearly on a line and the trapezoid rule, with these weights, is very accurate.
 */
export const ESTIMATE_LEVELS = SCORES.map((score) => ({
  score,
  probability: normalCdf(score),
  weight: normalPdf(score) / TOTAL_DENSITY,
}));

/** An uncertain value for each row, as its quantiles: a column for each of `ESTIMATE_LEVELS`. */
export type Estimates = Float64Array[];

/** The least and the most that a variable can be; null where it has no such limit. */
export type ValueLimits = readonly [number | null, number | null];

export const withinLimits = (value: number, [low, high]: ValueLimits): number =>
  clamp(value, low ?? -Infinity, high ?? Infinity);

export function estimateMeans(estimates: Estimates): Float64Array {
  const means = new Float64Array(estimates[0].length);
  ESTIMATE_LEVELS.forEach(({ weight }, level) => {
    const column = estimates[level];
    for (let row = 0; row < means.length; row++) means[row] += weight * column[row];
  });
  return means;
}

/** One row's value at a normal score. A standard normal score gives a random draw. */
export function estimateAtScore(estimates: Estimates, row: number, score: number): number {
  const position = clamp(score / SCORE_STEP + HALF_COUNT, 0, 2 * HALF_COUNT);
  const level = Math.min(floor(position), 2 * HALF_COUNT - 1);
  const below = estimates[level][row];
  return below + (position - level) * (estimates[level + 1][row] - below);
}

export function estimateQuantiles(estimates: Estimates, probability: number): Float64Array {
  const score = normalQuantile(probability);
  return estimates[0].map((_, row) => estimateAtScore(estimates, row, score));
}
