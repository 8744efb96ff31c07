export * from './create-trivariate.js';
export * from './exceedances.js';
export * from './rank-pair.js';
export * from './rank-trivariate.js';
export { mapTriple } from './trivariate.js';
export type {
  NestingFamily,
  Trivariate,
  TrivariateCandidate,
  TrivariateModel,
  Triple,
} from './trivariate.js';
export * from './whole-margins.js';
