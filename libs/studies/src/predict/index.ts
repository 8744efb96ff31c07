export { estimatePoint } from './apply-model.js';
export { predictStudy } from './predict-study.js';
export { densityChart, responseChart, type ConditionalExplorer } from './present/explorer.js';
export type { PredictResult } from './result.js';
