import type { CopulaModel } from '../copulas/index.js';

export type Triple<T> = [T, T, T];

export const nestingFamilies = ['clayton', 'gumbel', 'frank', 'joe', 'amh'] as const;
export type NestingFamily = (typeof nestingFamilies)[number];

export type TrivariateCandidate =
  | { form: 'nested' | 'symmetric'; family: NestingFamily }
  | { form: 'gaussian' | 'student' | 'vine' };

/** C_outer(w, C_inner(u, v)). It is symmetric where the two parameters are equal. */
export interface NestedModel {
  structure: 'nested';
  /** The variables that play u, v and w. */
  order: Triple<number>;
  family: NestingFamily;
  inner: number;
  outer: number;
}

/** A vine around u. The Gaussian and Student copulas are vines too, and are stored as such. */
export interface StarModel {
  structure: 'vine';
  /** The variables that play u, v and w. */
  order: Triple<number>;
  /** The copulas of (u, v), of (u, w), and of (v, w) given u. */
  pairs: Triple<CopulaModel>;
}

/** A copula of three variables as plain data, which `createTrivariate` brings back to life. */
export type TrivariateModel = NestedModel | StarModel;

/** A model's formulas, in its own order of the variables. */
export interface OrderedFormulas {
  cdf(u: number, v: number, w: number): number;
  /** The chance of passing all three values, each given by its own chance of being passed. */
  survival(u: number, v: number, w: number): number;
  /** P(V ≤ v | u) and its inverse. */
  second: { cdf(u: number, v: number): number; quantile(u: number, p: number): number };
  /** P(W ≤ w | u, v) and its inverse. */
  third(u: number, v: number): { cdf(w: number): number; quantile(p: number): number };
}

export interface Trivariate {
  cdf(point: Triple<number>): number;
  /** The chance of passing all three values, each given by its own chance of being passed. */
  survival(chances: Triple<number>): number;
  /**
   * Evenly spread points at which all three variables exceed `floor`, the same at every call.
   * Their weights sum to the probability of that corner.
   */
  cover(count: number, floor?: number): { point: Triple<number>; weight: number }[];
}

export const mapTriple = <From, To>(
  [first, second, third]: Readonly<Triple<From>>,
  convert: (item: From, index: number) => To,
): Triple<To> => [convert(first, 0), convert(second, 1), convert(third, 2)];
