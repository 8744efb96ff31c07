export * from './describe-options.js';
export * from './execute-study.js';
export * from './run-file.js';
export * from './task-mapper.js';
export * from './task-pool.js';
export type { Storable } from './storable.js';
