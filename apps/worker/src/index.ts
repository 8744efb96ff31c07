export { startWorker, type WorkerSettings } from './start-worker.js';
