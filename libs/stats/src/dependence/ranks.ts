import { averageRanks, sortingOrder } from '../numeric/index.js';

/** Average ranks divided by n + 1: a sample's probabilities, with no margin fitted. */
export function pseudoObservations(x: ArrayLike<number>): Float64Array {
  return averageRanks(x).map((rank) => rank / (x.length + 1));
}

/** For each value, how many are at most as large: its rank, with ties given their highest. */
export function highestRanks(x: ArrayLike<number>): Uint32Array {
  const sorted = new Float64Array(x).sort();
  const ranks = new Uint32Array(x.length);
  for (let i = 0; i < ranks.length; i++) ranks[i] = countAtMost(sorted, x[i]);
  return ranks;
}

export function countAtMost(sorted: Float64Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The rows by rising x, then y. Sums over them round alike whatever order the rows came in. */
export function sortRows(x: ArrayLike<number>, y: ArrayLike<number>): [Float64Array, Float64Array] {
  const order = sortingOrder(x, y);
  const [sortedX, sortedY] = [new Float64Array(order.length), new Float64Array(order.length)];
  order.forEach((row, i) => {
    sortedX[i] = x[row];
    sortedY[i] = y[row];
  });
  return [sortedX, sortedY];
}
