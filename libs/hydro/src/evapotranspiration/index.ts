export * from './monthly-potential.js';
export * from './penman-monteith.js';
export * from './reference-evapotranspiration.js';
export * from './screen-weather.js';
export * from './step-days.js';
export { sunOnDay, type Sun } from './sun.js';
export * from './weather.js';
