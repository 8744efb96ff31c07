const { floor, min, sqrt } = Math;

export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The unbiased estimate, which divides by n − 1. */
export function variance(values: ArrayLike<number>): number {
  const centre = mean(values);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - centre) * (values[i] - centre);
  return sum / (values.length - 1);
}

export function standardDeviation(values: ArrayLike<number>): number {
  return sqrt(variance(values));
}

/** The values in rising order. */
export function sortedCopy(values: ArrayLike<number>): Float64Array {
  return new Float64Array(values).sort();
}

/** Interpolates between order statistics at (n − 1)p, the default of R and NumPy. */
export function quantileOfSorted(sorted: ArrayLike<number>, p: number): number {
  const position = (sorted.length - 1) * p;
  const index = floor(position);
  const below = sorted[index];
  const above = sorted[min(index + 1, sorted.length - 1)];
  return position === index || above === below
    ? below
    : below + (position - index) * (above - below);
}
