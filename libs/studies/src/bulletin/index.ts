export { readableMonth } from '../drought/present/wording.js';
export * from './bulletin.js';
export * from './create-bulletin.js';
export { observationsKey } from './observations.js';
export {
  bulletinOptions,
  bulletinVariables,
  parseBulletinOptions,
  type BulletinOptions,
} from './options.js';
export { asState, named } from './present/wording.js';
export * from './timetable.js';
export * from './region-outline.js';
