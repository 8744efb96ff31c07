export * from './compare-forms.js';
export { HEAVIEST_TAIL } from './fit-amount-law.js';
export * from './fit-model.js';
export { meanOfKnown } from './gauge-statistics.js';
export type { RainModel } from './model.js';
export * from './network.js';
export { gaugePairs } from './pair-statistics.js';
export * from './parameter-trends.js';
export { gammaEstimators, wetShare, type RainParameters } from './parameters.js';
export * from './simulate.js';
export * from './statistics.js';
export { daysIn, monthOfSlot, type Season } from './timeline.js';
export { runRainTrial, type RainTrial, type TrialOutcome } from './trials.js';
export {
  parameterForms,
  parameterNames,
  type ParameterForm,
  type ParameterName,
} from './varying-parameters.js';
