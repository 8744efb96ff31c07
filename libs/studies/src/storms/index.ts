export { stormEventsStudy } from './storm-events-study.js';
export { stormsStudy } from './storms-study.js';
