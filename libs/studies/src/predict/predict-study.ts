import type { Study } from '../study/index.js';
import { predictOptions } from './options.js';
import { presentPrediction } from './present/present-prediction.js';
import { predictExports, predictOffers } from './products.js';
import type { PredictResult } from './result.js';
import { runPrediction } from './run-prediction.js';
import { heldOutTask } from './validate.js';

export const predictStudy: Study<typeof predictOptions, PredictResult> = {
  name: 'predict',
  command: ['predict'],
  title: 'Estimate one variable from others',
  description: 'What do wind or other records tell of a variable, and how sure is that?',
  version: 1,
  inputs: [
    {
      role: 'data',
      label: 'Target and predictors',
      description: 'Series that overlap in time, or one table of events.',
      accepts: ['series', 'events'],
      many: true,
    },
    {
      role: 'apply',
      label: 'New predictor values',
      description: 'Further values of the predictors, such as another station’s, to estimate at.',
      accepts: ['series', 'events'],
      many: true,
      optional: true,
    },
  ],
  options: predictOptions,
  tasks: [heldOutTask],
  run: runPrediction,
  present: ({ result }) => presentPrediction(result),
  exports: ({ result, options }) => predictExports(result, options),
  offers: ({ result }) => predictOffers(result),
};
