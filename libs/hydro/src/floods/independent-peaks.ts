import { unbrokenStretches } from '../series/index.js';

/** Between two independent peaks the flow falls below this share of the smaller. */
export const TROUGH_SHARE = 0.75;

/** Gaps too short to hide a fall between two floods hold the last flow; longer ones part floods. */
function bridgeGaps(flow: Float64Array, separation: number): Float64Array {
  const level = new Float64Array(flow.length);
  let broken = 0;
  for (const { from, to } of unbrokenStretches(flow)) {
    if (broken > 0 && from - broken < separation) level.fill(flow[broken - 1], broken, from);
    level.set(flow.subarray(from, to), from);
    broken = to;
  }
  return level;
}

/**
 * Marks each step from which, looking back, the flow falls far enough before it is topped.
 * The stack holds the steps not yet topped, each with the lowest flow since the one beneath it.
 */
function fallsBehind(level: Float64Array, topsOnTie: boolean): Uint8Array {
  const falls = new Uint8Array(level.length);
  const heights: number[] = [];
  const troughs: number[] = [];
  let size = 0;
  for (let i = 0; i < level.length; i++) {
    const height = level[i];
    let trough = height;
    while (size > 0 && (topsOnTie ? heights[size - 1] < height : heights[size - 1] <= height)) {
      if (troughs[--size] < trough) trough = troughs[size];
    }
    falls[i] = size === 0 || trough < TROUGH_SHARE * height ? 1 : 0;
    heights[size] = height;
    troughs[size++] = trough;
  }
  return falls;
}

/** Indices from the highest flow down; the earlier first on a tie. */
export function highestFirst(flow: Float64Array, indices: number[]): number[] {
  return indices.toSorted((a, b) => flow[b] - flow[a] || a - b);
}

/**
 * The indices of all independent peaks, in time order: any two are at least `separation` steps
 * apart, and between them the flow falls below 75% of the smaller. Of two that fail, the higher
 * stays. Whether a peak stays depends on higher ones alone, so one list serves every threshold.
 */
export function independentPeaks(flow: Float64Array, separation: number): number[] {
  const level = bridgeGaps(flow, separation);
  const before = fallsBehind(level, true);
  const after = fallsBehind(level.reverse(), false).reverse();
  const prominent: number[] = [];
  for (let i = 0; i < flow.length; i++) {
    if (before[i] && after[i] && flow[i] > 0) prominent.push(i);
  }

  const tooNear = new Uint8Array(flow.length);
  const peaks: number[] = [];
  for (const peak of highestFirst(flow, prominent)) {
    if (tooNear[peak]) continue;
    peaks.push(peak);
    tooNear.fill(1, Math.max(0, peak - separation + 1), peak + separation);
  }
  return peaks.sort((a, b) => a - b);
}
