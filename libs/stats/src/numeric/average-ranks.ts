/** Ranks from 1 to n; equal values share the mean of their ranks. */
export function averageRanks(values: ArrayLike<number>): Float64Array {
  const order = sortingOrder(values);
  const ranks = new Float64Array(order.length);
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && values[order[end]] === values[order[first]]) end++;
    for (let i = first; i < end; i++) ranks[order[i]] = (first + 1 + end) / 2;
  }
  return ranks;
}

/** The indices that put `values` in rising order, with ties settled by `tieBreak`. */
export function sortingOrder(values: ArrayLike<number>, tieBreak = values): Uint32Array {
  const order = new Uint32Array(values.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  return order.sort((a, b) => values[a] - values[b] || tieBreak[a] - tieBreak[b]);
}
