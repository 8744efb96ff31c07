export { compareSeries, type SeriesComparison } from './compare-series.js';
export type { Dataset, DatasetEvents, Understanding } from './dataset.js';
export { readLimits, tooLargeForMemory } from './limits.js';
export { readOptionsSchema, type ReadOptions } from './options.js';
export { assessQuality } from './quality/assess-quality.js';
export type { QualityFinding } from './quality/finding.js';
export { matchesName, variableInFileName } from './quantities/headings.js';
export { readDataset, readStations } from './read-dataset.js';
export { summariseEvents } from './summarise-events.js';
