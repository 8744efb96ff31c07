export { et0Study } from './et0-study.js';
export type { Et0Result } from './result.js';
