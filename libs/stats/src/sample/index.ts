export * from './checks.js';
export * from './summary.js';
export { lMoments, type LMoments } from './l-moments.js';
export { describeTies, type Ties } from './ties.js';
export * from './finite-or-null.js';
