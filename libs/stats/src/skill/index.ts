export type { BaselineName } from './baselines.js';
export * from './blocks.js';
export * from './cross-validation.js';
export {
  estimateAtScore,
  estimateMeans,
  estimateQuantiles,
  type Estimates,
  type ValueLimits,
} from './estimates.js';
export { marginChoices, type EstimatorMargin } from './estimator-margin.js';
export * from './estimator.js';
export * from './rows.js';
export { intervalCoverage, skillScores, type SkillScores } from './scores.js';
export {
  effectiveSampleSize,
  monthlyAnomalies,
  seasonalDependence,
  type SeasonalDependence,
} from './seasons.js';
