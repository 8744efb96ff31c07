export * from './class-schemes.js';
export * from './outline.js';
export { areaKm2, distanceKm, type Place, type Polygons } from './sphere.js';
export * from './thiessen.js';
