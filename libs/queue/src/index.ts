export { pingRedis, type Consumer, type QueueSettings } from './connection.js';
export { consumeRuns, MAX_RUN_FAULTS, RunQueue, type Lane } from './run-queue.js';
export * from './part-queue.js';
export * from './import-queue.js';
export * from './chore-queue.js';
export * from './report-queue.js';
