import type { CopulaModel } from '../copulas/index.js';
import { informationCriteria } from '../sample/information-criteria.js';

/** One edge of a vine. Variables are numbered from 0, as the columns of the data are. */
export interface VineEdge {
  first: number;
  second: number;
  given: number[];
}

/** The copula is evaluated at u = F(first | given) and v = F(second | given). */
export interface VinePair extends VineEdge {
  copula: CopulaModel;
}

/** A range of probabilities that all stand for one value, such as zero or a whole number. */
export type Tie = [lower: number, upper: number];

/** A simplified regular vine as plain data. With d variables it has d − 1 trees. */
export interface VineModel {
  trees: VinePair[][];
  /** For each variable, its ties in rising order. Absent where all are continuous. */
  ties?: Tie[][];
}

export interface PairFit {
  copula: CopulaModel;
  logLikelihood: number;
  atBound: boolean;
}

export interface VineScores {
  logLikelihood: number;
  parameterCount: number;
  aic: number;
  bic: number;
}

export interface FittedVine extends VineModel, VineScores {
  trees: (VineEdge & PairFit)[][];
}

export type VineCriterion = 'aic' | 'bic';

export function vineScores(logLikelihood: number, parameterCount: number, n: number): VineScores {
  const { aic, bic } = informationCriteria(logLikelihood, parameterCount, n);
  return { logLikelihood, parameterCount, aic, bic };
}

/** The edges of a D-vine, whose first tree is the path along `order`. */
export function dVineEdges(order: readonly number[]): VineEdge[][] {
  return order.slice(1).map((_, tree) =>
    order.slice(tree + 1).map((second, i) => ({
      first: order[i],
      second,
      given: order.slice(i + 1, i + tree + 1),
    })),
  );
}

/** The edges of a C-vine, whose trees are stars around each variable of `order` in turn. */
export function cVineEdges(order: readonly number[]): VineEdge[][] {
  return order
    .slice(0, -1)
    .map((first, tree) =>
      order.slice(tree + 1).map((second) => ({ first, second, given: order.slice(0, tree) })),
    );
}

/** A set of variables as the bits of a number. */
export function maskOf(variables: readonly number[]): number {
  return variables.reduce((mask, variable) => mask | (1 << variable), 0);
}
