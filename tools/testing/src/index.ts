export * from './close.js';
export * from './needs.js';
export * from './shared.js';
