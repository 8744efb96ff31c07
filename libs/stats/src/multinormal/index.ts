export * from './gaussian-kendall.js';
export * from './multinormal-cdf.js';
