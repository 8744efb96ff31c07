export type * from './sample-part.js';
export * from './sample-project.js';
export * from './series-to-csv.js';
export * from './synthetic-region.js';
export * from './synthetic-rain-network.js';
export * from './synthetic-river.js';
export * from './synthetic-weather.js';
export * from './synthetic-rain-gauge.js';
