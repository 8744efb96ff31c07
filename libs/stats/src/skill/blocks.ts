const { floor, max, min } = Math;

/** Rows from `from` up to, and not including, `to`, which are held out together. */
export interface HeldOutBlock {
  from: number;
  to: number;
}

/** A block may hold no more than this share of the rows, or too few are left to fit. */
const LARGEST_SHARE = 0.65;

function cutBetween(groups: ArrayLike<number>, count: number): HeldOutBlock[] {
  const n = groups.length;
  const blocks: HeldOutBlock[] = [];
  for (let from = 0, to = 1, last = -1; from < n; from = to++) {
    while (to < n && groups[to] === groups[from]) to++;
    const place = floor((count * (from + to)) / (2 * n));
    if (place === last) blocks[blocks.length - 1].to = to;
    else blocks.push({ from, to });
    last = place;
  }
  return blocks;
}

/**
 * Rows in time order as up to `count` near-equal runs of whole years, so that no row is estimated
 * with help from its neighbours. Without enough years, the runs are cut anywhere.
 */
export function heldOutBlocks(
  n: number,
  count: number,
  years?: ArrayLike<number>,
): { blocks: HeldOutBlock[]; wholeYears: boolean } {
  const byYear = years && cutBetween(years, count);
  if (byYear && max(...byYear.map(({ from, to }) => to - from)) <= LARGEST_SHARE * n) {
    return { blocks: byYear, wholeYears: true };
  }
  const rows = Array.from({ length: n }, (_, row) => row);
  return { blocks: cutBetween(rows, min(n, count)), wholeYears: false };
}
