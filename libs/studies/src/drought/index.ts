export { droughtStudy } from './drought-study.js';
export * from './joint-models/index.js';
export type { DroughtOptions } from './options.js';
export { areaChart, classShares, droughtMapper, monthRule } from './present/region-figures.js';
export { monthInView, type RegionChoice, type RegionView } from './present/region-view.js';
export { droughtIndexLabel } from './present/wording.js';
export type { DroughtEvent, DroughtResult, StationDrought } from './result.js';
