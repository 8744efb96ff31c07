export { DAILY_ALPHA, baseflowIndex, lyneHollick } from './baseflow.js';
export { SPENT_SHARE, type FloodLimits } from './flood-limits.js';
export * from './flood-season.js';
export * from './flow-record.js';
export { TROUGH_SHARE } from './independent-peaks.js';
export * from './measure-floods.js';
export * from './pick-floods.js';
