const { exp, log } = Math;

/** Replaces each value by its exponential. */
export function expAll(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] = exp(values[i]);
  return values;
}

/** Replaces each value, which must be positive and finite, by its logarithm. */
export function logAll(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] = log(values[i]);
  return values;
}
