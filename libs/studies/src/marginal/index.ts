export { analyseMargin } from './analyse-margin.js';
export { marginTasks } from './bootstrap-margins.js';
export type {
  MarginalResult,
  MarginAnalysis,
  MarginCandidate,
  MarginRequest,
} from './margin-analysis.js';
export { marginalStudy } from './marginal-study.js';
export { presentMargin } from './present/present-margin.js';
