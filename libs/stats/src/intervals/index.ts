export * from './bootstrap-interval.js';
