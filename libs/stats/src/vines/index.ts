export {
  applyTies,
  exactColumn,
  intervalColumn,
  isExact as isExactColumn,
  midpoints,
  rankColumn,
  type VineColumn,
} from './column.js';
export { samplingOrder } from './conditionals.js';
export {
  conditionalQuantiles,
  inverseRosenblatt,
  rosenblatt,
  vineLogDensities,
  type Box,
} from './evaluate.js';
export { fitDVine, fitVine, refitVine } from './fit-vine.js';
export {
  empiricalCdfAtRows,
  replicateRosenblatt,
  rosenblattStatistic,
  vuongTest,
} from './checks.js';
export * from './exceedance.js';
export * from './greedy.js';
export * from './joint-refit.js';
export * from './orders.js';
export { vineCdf, vineCdfAtRows, vineProbability } from './probability.js';
export * from './select-pairs.js';
export { DEFAULT_VINE_FAMILIES, selectPair, type PairOptions } from './select-pair.js';
export * from './simulate.js';
export {
  cVineEdges,
  dVineEdges,
  vineScores,
  type FittedVine,
  type PairFit,
  type Tie,
  type VineCriterion,
  type VineEdge,
  type VineModel,
  type VinePair,
  type VineScores,
} from './vine.js';
export * from './rounded-margins.js';
