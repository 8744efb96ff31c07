export { rainfallStudy } from './rainfall-study.js';
export type { RainfallResult } from './result.js';
