import { isExact, tiesOf, type VineColumn } from './column.js';
import { Conditionals } from './conditionals.js';
import { preparePair, selectPair, type PairOptions } from './select-pair.js';
import {
  dVineEdges,
  vineScores,
  type FittedVine,
  type PairFit,
  type VineEdge,
  type VineModel,
} from './vine.js';

/** Selects and fits the pairs of a D-vine tree by tree. `order` lists columns of `data`. */
export function fitDVine(
  data: readonly VineColumn[],
  order: readonly number[],
  options?: PairOptions,
): FittedVine {
  return fitVine(data, dVineEdges(order), options);
}

/** Selects and fits the pairs of any regular vine, tree by tree. */
export function fitVine(
  data: readonly VineColumn[],
  edges: readonly VineEdge[][],
  options?: PairOptions,
): FittedVine {
  return fitInTurn(data, edges, (_, u, v) => selectPair(u, v, options));
}

/** Fits a vine's parameters to other data, tree by tree, and keeps its families. */
export function refitVine(data: readonly VineColumn[], { trees }: VineModel): FittedVine {
  return fitInTurn(
    data,
    trees,
    ({ copula }, u, v) =>
      preparePair(u, v).fit(copula, copula.parameters) ??
      selectPair(u, v, { families: [copula.family] }),
  );
}

function fitInTurn<Edge extends VineEdge>(
  data: readonly VineColumn[],
  edges: readonly Edge[][],
  fit: (edge: Edge, u: VineColumn, v: VineColumn) => PairFit,
): FittedVine {
  const conditionals = new Conditionals({ trees: [] }, data);
  const trees = edges.map((tree) =>
    tree.map((edge) => {
      const { first, second, given } = edge;
      const pair = { first, second, given, ...fit(edge, ...conditionals.argumentsOf(edge)) };
      conditionals.addPair(pair);
      return pair;
    }),
  );
  return assembleVine(data, trees);
}

/** Fitted pairs as a vine, with its scores and the ties of its data. */
export function assembleVine(data: readonly VineColumn[], trees: FittedVine['trees']): FittedVine {
  let [logLikelihood, parameterCount] = [0, 0];
  for (const pair of trees.flat()) {
    logLikelihood += pair.logLikelihood;
    parameterCount += pair.copula.parameters.length;
  }
  return {
    trees,
    ...(data.every(isExact) ? {} : { ties: data.map(tiesOf) }),
    ...vineScores(logLikelihood, parameterCount, data[0].upper.length),
  };
}
