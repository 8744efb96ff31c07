export type { Basemap, MapArea, MapPlace } from './basemap.js';
export { countryOutline } from './atlas.js';
export * from './create-basemap.js';
export * from './station-map.js';
