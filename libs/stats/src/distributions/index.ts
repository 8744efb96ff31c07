export * from './create-distribution.js';
export * from './distribution.js';
export { distributionFamilies, distributionLabel, distributionNames } from './families/index.js';
