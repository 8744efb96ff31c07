export * from './chi-plot.js';
export {
  correlationMatrices,
  correlationTest,
  type CorrelationMatrix,
  type CorrelationMethod,
  type CorrelationTest,
} from './correlation.js';
export { empiricalCopula } from './empirical-copula.js';
export * from './k-plot.js';
export { kendallTau } from './kendall.js';
export { pseudoObservations } from './ranks.js';
export * from './upper-tail.js';
