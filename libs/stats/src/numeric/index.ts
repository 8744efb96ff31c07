export * from './average-ranks.js';
export * from './clamp.js';
export * from './find-root.js';
export * from './gauss-legendre.js';
export * from './integrate.js';
export * from './minimize-scalar.js';
