/** Results hold null, never NaN or Infinity, for what cannot be computed. */
export const finiteOrNull = (value: number): number | null =>
  Number.isFinite(value) ? value : null;
