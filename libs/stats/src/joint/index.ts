export * from './bands.js';
export * from './bootstrap.js';
export * from './conditional.js';
export * from './contour.js';
export * from './design-event.js';
export * from './joint.js';
export * from './return-periods.js';
