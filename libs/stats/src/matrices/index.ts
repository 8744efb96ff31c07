export * from './least-squares.js';
export * from './lower-factor.js';
export * from './nearest-correlation.js';
export * from './score-correlation.js';
