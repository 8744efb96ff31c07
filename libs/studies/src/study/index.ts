export * from './context.js';
export * from './options.js';
export * from './run-study.js';
export * from './study.js';
export * from './wording.js';
