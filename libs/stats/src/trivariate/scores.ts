import { informationCriteria } from '../sample/information-criteria.js';
import type { VineColumn } from '../vines/index.js';

const { round, sqrt } = Math;

export interface IntervalScores {
  /** Of the mean density over each row's cell, so it is 0 under independence. */
  logLikelihood: number;
  aicc: number;
  /** Of the model's cdf against the empirical copula, at the top corner of each row's cell. */
  rmse: number;
}

/** A function that scores fits to one sample. */
export function scorerOf(data: readonly VineColumn[]) {
  const corners = Array.from(data[0].upper, (_, row) => data.map(({ upper }) => upper[row]));
  const n = corners.length;
  const empirical = corners.map(
    (corner) => corners.filter((other) => other.every((p, i) => p <= corner[i])).length / n,
  );
  return (logLikelihood: number, k: number, cdf: (point: number[]) => number): IntervalScores => ({
    logLikelihood,
    aicc: informationCriteria(logLikelihood, k, n).aicc,
    rmse: sqrt(corners.reduce((sum, at, row) => sum + (cdf(at) - empirical[row]) ** 2, 0) / n),
  });
}

/** Lowest AICc first. Rounding lets equal models tie, and keep their order. */
export const byAicc = (a: IntervalScores, b: IntervalScores) => round((a.aicc - b.aicc) * 1e6);

/** The rows in rising order, so that sums over them round alike whatever order they came in. */
export function sortedRows(columns: readonly ArrayLike<number>[]): number[][] {
  const rows = Array.from(columns[0], (_, row) => columns.map((column) => column[row]));
  return rows.sort((a, b) => a.reduce((order, value, i) => order || value - b[i], 0));
}
