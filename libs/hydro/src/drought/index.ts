export * from './drought-events.js';
export * from './empirical-jdi.js';
export * from './gaussian-jdi.js';
export * from './monthly-record.js';
export * from './recovery.js';
export * from './standardized-index.js';
