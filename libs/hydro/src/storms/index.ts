export * from './possible-storm.js';
export * from './separate-storms.js';
