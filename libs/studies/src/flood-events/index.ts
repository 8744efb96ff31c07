export * from './find-floods.js';
export {
  floodTraits,
  largestFirst,
  type FloodEvent,
  type FloodEvents,
  type Hydrograph,
} from './flood-events.js';
export * from './flood-events-study.js';
export { hydrographChart } from './hydrograph.js';
export * from './options.js';
export * from './present-floods.js';
export * from './products.js';
