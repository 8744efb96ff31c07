export * from './create-random.js';
export * from './random.js';
export * from './shuffle.js';
