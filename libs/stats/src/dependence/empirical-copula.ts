import { highestRanks } from './ranks.js';

/** At each observation, the share of observations that are at most as large in both variables. */
export function empiricalCopula(u: ArrayLike<number>, v: ArrayLike<number>): Float64Array {
  return Float64Array.from(countLowerLeft(u, v), (count) => count / u.length);
}

/** For each row, the rows that are at most as large in both variables, itself among them. */
export function countLowerLeft(x: ArrayLike<number>, y: ArrayLike<number>): Uint32Array {
  return lowerLeftCounter(x.length)(highestRanks(x), highestRanks(y));
}

/**
 * `countLowerLeft` for many samples of n rows, given as highest ranks. It sweeps along x and keeps
 * the y seen so far in a Fenwick tree: O(n log n). Each call overwrites the previous result.
 */
export function lowerLeftCounter(n: number) {
  const [counts, order] = [new Uint32Array(n), new Uint32Array(n)];
  const [placed, tree] = [new Uint32Array(n + 1), new Uint32Array(n + 1)];
  return (xRanks: Uint32Array, yRanks: Uint32Array): Uint32Array => {
    placed.fill(0);
    tree.fill(0);
    for (let row = 0; row < n; row++) order[xRanks[row] - ++placed[xRanks[row]]] = row;

    let entered = 0;
    for (let i = 0; i < n; i++) {
      const row = order[i];
      for (; entered < xRanks[row]; entered++) {
        for (let node = yRanks[order[entered]]; node <= n; node += node & -node) tree[node]++;
      }
      let count = 0;
      for (let node = yRanks[row]; node > 0; node &= node - 1) count += tree[node];
      counts[row] = count;
    }
    return counts;
  };
}
