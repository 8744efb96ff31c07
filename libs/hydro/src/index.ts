export * from './drought/index.js';
export * from './evapotranspiration/index.js';
export * from './floods/index.js';
export * from './rainfall/index.js';
export * from './region/index.js';
export * from './series/index.js';
export * from './storms/index.js';
