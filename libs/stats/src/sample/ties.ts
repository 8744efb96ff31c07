import { quantileOfSorted, sortedCopy } from './summary.js';

const { min } = Math;

/** A run of equal values in a sorted sample. */
interface TiedGroup {
  from: number;
  count: number;
  /** The distance to the nearest other value. */
  gap: number;
}

/** The runs of two or more values that lie within `tolerance` of their first. */
function tiedGroups(sorted: Float64Array, tolerance = 0): TiedGroup[] {
  const groups: TiedGroup[] = [];
  for (let from = 0, end = 1; from < sorted.length; from = end++) {
    while (end < sorted.length && sorted[end] - sorted[from] <= tolerance) end++;
    if (end - from === 1) continue;
    const below = from > 0 ? sorted[from] - sorted[from - 1] : Infinity;
    const above = end < sorted.length ? sorted[end] - sorted[from] : Infinity;
    groups.push({ from, count: end - from, gap: min(below, above) });
  }
  return groups;
}

export interface Ties {
  /** The share of values that repeat an earlier one. */
  share: number;
  /** Where over a tenth do, the step to which they seem to have been rounded. */
  roundingStep: number | null;
}

const HEAVY_SHARE = 0.1;

export function describeTies(values: ArrayLike<number>): Ties {
  const groups = tiedGroups(sortedCopy(values));
  const share = groups.reduce((sum, { count }) => sum + count - 1, 0) / values.length;
  if (!(share > HEAVY_SHARE)) return { share, roundingStep: null };
  const gaps = sortedCopy(groups.map(({ gap }) => gap));
  const step = gaps[(gaps.length - 1) >> 1];
  return { share, roundingStep: Number.isFinite(step) ? step : null };
}

/** A copy in which each run of (nearly) equal values is spread evenly about its place. */
export function spreadTies(sorted: Float64Array): Float64Array {
  const spread = sorted.slice();
  const tolerance = 1e-7 * (quantileOfSorted(sorted, 0.75) - quantileOfSorted(sorted, 0.25));
  for (const { from, count, gap } of tiedGroups(sorted, tolerance)) {
    for (let i = 0; i < count; i++)
      spread[from + i] = sorted[from] + gap * ((i + 0.5) / count - 0.5);
  }
  return spread;
}
