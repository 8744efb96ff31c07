export * from './bootstrap.js';
export { fitMargin, marginEstimators } from './fit-margin.js';
export type {
  FitMarginOptions,
  FitMethod,
  FittedMargin,
  MarginEstimator,
  MarginFit,
} from './fit-margin.js';
export * from './kolmogorov.js';
export * from './rank-margins.js';
export type { MarginScores } from './scores.js';
export * from './quantile-intervals.js';
