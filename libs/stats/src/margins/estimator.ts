import type { Range } from '../numeric/maximize.js';

export type ParameterValues = Record<string, number>;

export interface Estimate {
  parameters: ParameterValues;
  /** A shape lies on the edge of its allowed range. */
  atBound?: boolean;
}

/** The ways to fit one family. Each takes a sorted sample of finite values, not all equal. */
export interface Estimators {
  /** Every value must be above zero. */
  positive?: boolean;
  lMoments?(sorted: Float64Array): Estimate;
  /** Null where the likelihood has no regular maximum. */
  likelihood(sorted: Float64Array, start?: ParameterValues): Estimate | null;
  /** Takes the place of an irregular likelihood. `tolerance` is on the log of the product. */
  spacings?(sorted: Float64Array, tolerance: number, start?: ParameterValues): Estimate | null;
  /** For a family with a lower bound: how to fit the excesses over a known one. */
  above?(location: number): Estimators;
}

/** A member of a family by its location, its scale, and shapes that depend on neither. */
export interface Placement {
  location: number;
  scale: number;
  shapes: number[];
}

export function isOnEdge(value: number, [low, high]: Range): boolean {
  return value <= low || value >= high;
}

/** The estimators of one family, made from those of another that it is a rewriting of. */
export function derived(
  base: Estimators,
  convert: (parameters: ParameterValues) => ParameterValues,
  transform: (sorted: Float64Array) => Float64Array = (sorted) => sorted,
): Estimators {
  const { lMoments, likelihood, spacings } = base;
  const converted = (estimate: Estimate) => ({
    ...estimate,
    parameters: convert(estimate.parameters),
  });
  const ifAny = (estimate: Estimate | null) => estimate && converted(estimate);
  return {
    positive: base.positive,
    lMoments: lMoments && ((sorted) => converted(lMoments(transform(sorted)))),
    likelihood: (sorted) => ifAny(likelihood(transform(sorted))),
    spacings: spacings && ((sorted, tolerance) => ifAny(spacings(transform(sorted), tolerance))),
  };
}
