export { drawConditional, vinePeriodTable, type VineCalculator } from './present/calculator.js';
export type { VineResult } from './result.js';
export { vineStudy } from './vine-study.js';
