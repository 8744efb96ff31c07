import { clamp } from '../numeric/index.js';
import { mean, sortedCopy } from '../sample/index.js';
import { normalCdf, normalQuantile } from '../special/index.js';

const { floor, min } = Math;

export interface Interval {
  lower: number;
  upper: number;
}

/** An estimate, and the same quantity from each bootstrap replicate and each jackknife sample. */
export interface Resampled<T> {
  estimate: T;
  replicates: T[];
  jackknife: T[];
}

/** The same resamples, each reduced to one quantity. */
export function mapResampled<From, To>(
  { estimate, replicates, jackknife }: Resampled<From>,
  measure: (resample: From) => To,
): Resampled<To> {
  return {
    estimate: measure(estimate),
    replicates: replicates.map((resample) => measure(resample)),
    jackknife: jackknife.map((resample) => measure(resample)),
  };
}

const MOST_JACKKNIFE_SAMPLES = 100;

/**
 * For each jackknife sample of n rows, the rows that it keeps. Beyond 100 rows each leaves out
 * every hundredth one. Rows sorted beforehand make that independent of their order.
 */
export function jackknifeRows(n: number): number[][] {
  const count = min(n, MOST_JACKKNIFE_SAMPLES);
  const rows = Array.from({ length: n }, (_, row) => row);
  return Array.from({ length: count }, (_, left) => rows.filter((row) => row % count !== left));
}

/** How fast the estimate's standard error grows with its true value. */
function acceleration(jackknife: number[]): number {
  const centre = mean(jackknife);
  const moment = (power: number) => jackknife.reduce((sum, x) => sum + (centre - x) ** power, 0);
  const value = moment(3) / (6 * moment(2) ** 1.5);
  return Number.isFinite(value) ? value : 0;
}

/**
 * The bias-corrected and accelerated (BCa) interval. Fits to short records underestimate rare
 * values and their error. The plain percentile interval repeats both faults, and its upper end
 * falls short of the truth two to three times as often as it claims.
 *
 * Reference: Efron (1987), Better bootstrap confidence intervals, JASA 82, 171–185.
 */
export function bootstrapInterval(
  { estimate, replicates, jackknife }: Resampled<number>,
  confidence: number,
): Interval {
  const sorted = sortedCopy(replicates);
  const below = replicates.reduce((sum, x) => sum + (x < estimate ? 1 : x > estimate ? 0 : 0.5), 0);
  // The limit keeps the estimate inside its interval when a parameter sits on a bound.
  const bias = normalQuantile(clamp(below / sorted.length, 0.25, 0.75));
  const speed = acceleration(jackknife);
  const z = normalQuantile((1 + confidence) / 2);
  const [lower, upper] = [bias - z, bias + z].map((shifted) => {
    const share = normalCdf(bias + shifted / (1 - speed * shifted));
    // The i-th of B sorted replicates has, on average, i/(B + 1) of their distribution below it.
    const rank = clamp(share * (sorted.length + 1) - 1, 0, sorted.length - 1);
    const index = floor(rank);
    if (rank === index || sorted[index] === sorted[index + 1]) return sorted[index];
    return sorted[index] + (rank - index) * (sorted[index + 1] - sorted[index]);
  });
  return { lower, upper };
}
