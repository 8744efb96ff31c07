import type { CopulaName, Rotation } from './copula.js';
import type { Level } from './level.js';
import type { Levels } from './levels.js';

/** One parameter of a family. Models and fits both stay between `min` and `max`. */
export interface CopulaParameter {
  name: string;
  symbol: string;
  min: number;
  max: number;
  /** The transform on which the likelihood is near a parabola, and is searched. */
  scale: 'asinh' | 'atanh' | 'log';
}

/** What forms, tables and checks need to know about a family. */
export interface CopulaFamilyInfo {
  name: CopulaName;
  label: string;
  parameters: readonly CopulaParameter[];
  /** The least and greatest Kendall's τ of the unrotated family, limits included. */
  tauRange: readonly [number, number];
  /** The rotations that are different models. */
  rotations: readonly Rotation[];
}

export interface CopulaFamily extends CopulaFamilyInfo {
  kernel(parameters: readonly number[]): Kernel;
  tau(parameters: readonly number[]): number;
  /** Absent where both tails are independent. */
  tailDependence?(parameters: readonly number[]): { lower: number; upper: number };
  /** For a family that holds its own rotations: the parameters of (1 − U, V). */
  reflect?(parameters: readonly number[]): number[];
  /** A quicker log-likelihood than the sum of the kernel's log-densities. */
  likelihood?(u: Levels, v: Levels): Likelihood;
  /** A quicker way to the greatest likelihood than a general search. `tau` is a rough τ. */
  maximize?(u: Levels, v: Levels, tau: number, start?: readonly number[]): Optimum;
}

export interface Optimum {
  parameters: number[];
  logLikelihood: number;
}

export type Likelihood = (parameters: readonly number[]) => number;

/**
 * The formulas of an unrotated copula, which is symmetric in u and v. Conditional probabilities
 * come as logarithms, which keep both the probability and its complement precise.
 */
export interface Kernel {
  /** `tolerance` lets a cdf that needs quadrature stop early. */
  cdf(u: Level, v: Level, tolerance?: number): number;
  logPdf(u: Level, v: Level): number;
  /** ln P(V ≤ v | U = u). */
  logConditional(u: Level, v: Level): number;
  /** ln v, where P(V ≤ v | U = u) is p. Absent where only a general search finds it. */
  logQuantile?(u: Level, p: Level): number;
  /** Absent where there is no closed form. */
  kendallFunction?(t: Level): number;
}

export const ALL_ROTATIONS: readonly Rotation[] = [0, 90, 180, 270];

/** Nearer than this to a limit at 0, a family is replaced by that limit, as its formulas give 0/0. */
export const NEGLIGIBLE = 1e-20;

export function theta(
  min: number,
  max: number,
  scale: CopulaParameter['scale'] = 'asinh',
): CopulaParameter {
  return { name: 'theta', symbol: 'θ', min, max, scale };
}

export function delta(min: number, max: number): CopulaParameter {
  return { name: 'delta', symbol: 'δ', min, max, scale: 'asinh' };
}
