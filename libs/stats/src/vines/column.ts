import { sortingOrder } from '../numeric/index.js';
import type { Tie } from './vine.js';

/**
 * One variable as probabilities: each row lies between F(x−) and F(x). The two are equal for an
 * exact value, and a column of exact values holds the same array twice.
 */
export interface VineColumn {
  lower: Float64Array;
  upper: Float64Array;
}

export function exactColumn(probabilities: ArrayLike<number>): VineColumn {
  const values =
    probabilities instanceof Float64Array ? probabilities : Float64Array.from(probabilities);
  return { lower: values, upper: values };
}

export function intervalColumn(lower: ArrayLike<number>, upper: ArrayLike<number>): VineColumn {
  const column = { lower: Float64Array.from(lower), upper: Float64Array.from(upper) };
  return column.lower.every((p, i) => p === column.upper[i]) ? exactColumn(column.lower) : column;
}

/** Ranks over n + 1. Equal values share the interval that their ranks cover together. */
export function rankColumn(values: ArrayLike<number>): VineColumn {
  const n = values.length;
  const order = sortingOrder(values);
  const [lower, upper] = [new Float64Array(n), new Float64Array(n)];
  for (let first = 0, end = 1; first < n; first = end++) {
    while (end < n && values[order[end]] === values[order[first]]) end++;
    const tied = end - first > 1;
    for (let i = first; i < end; i++) {
      lower[order[i]] = (tied ? (first === 0 ? 0 : first + 0.5) : end) / (n + 1);
      upper[order[i]] = (tied ? (end === n ? n + 1 : end + 0.5) : end) / (n + 1);
    }
  }
  return intervalColumn(lower, upper);
}

export function isExact({ lower, upper }: VineColumn): boolean {
  return lower === upper;
}

export function midpoints(column: VineColumn): Float64Array {
  const { lower, upper } = column;
  return isExact(column) ? lower : lower.map((p, i) => (p + upper[i]) / 2);
}

/** The distinct intervals of a column, in rising order. */
export function tiesOf({ lower, upper }: VineColumn): Tie[] {
  const ends = new Map<number, number>();
  lower.forEach((p, i) => upper[i] > p && ends.set(p, upper[i]));
  return [...ends].sort((a, b) => a[0] - b[0]);
}

/** Widens each probability that lies within a tie to the whole of that tie. */
export function applyTies(probabilities: Float64Array, ties: readonly Tie[] = []): VineColumn {
  if (ties.length === 0) return exactColumn(probabilities);
  const [lower, upper] = [probabilities.slice(), probabilities.slice()];
  probabilities.forEach((p, row) => {
    let [low, high] = [0, ties.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (ties[middle][1] < p) low = middle + 1;
      else high = middle;
    }
    if (ties[low][0] <= p && p <= ties[low][1]) [lower[row], upper[row]] = ties[low];
  });
  return { lower, upper };
}
