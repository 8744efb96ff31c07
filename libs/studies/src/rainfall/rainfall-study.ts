import { prepareRainNetwork } from '@qanat/hydro';
import type { Inputs, Study } from '../study/index.js';
import { trialTask } from './fit.js';
import { generateRainfall } from './generate.js';
import { rainfallOptions, seasonOf } from './options.js';
import { presentRainfall } from './present/present-rainfall.js';
import { replicateTask } from './replicates.js';
import type { RainfallResult } from './result.js';
import { sizeUp } from './size.js';
import { exportReplicates, GAUGES_ROLE, offerReplicate } from './synthetic-records.js';

const gaugesOf = (inputs: Inputs) =>
  (inputs[GAUGES_ROLE] ?? []).filter((input) => input.kind === 'series');

export const rainfallStudy: Study<typeof rainfallOptions, RainfallResult> = {
  name: 'rainfall',
  command: ['rainfall'],
  title: 'Synthetic daily rainfall',
  description: 'What other runs of daily rain could this network of gauges have had?',
  version: 1,
  inputs: [
    {
      role: GAUGES_ROLE,
      label: 'Rain gauges',
      description:
        'Daily rain at up to 100 gauges, each with five years or more. Gaps are allowed.',
      accepts: ['series'],
      variable: 'precipitation',
      many: true,
    },
  ],
  options: rainfallOptions,
  tasks: [trialTask, replicateTask],
  async run(inputs, options, context) {
    const gauges = gaugesOf(inputs);
    sizeUp(gauges, options);
    return generateRainfall(gauges, options, context);
  },
  estimate(inputs, options) {
    const gauges = gaugesOf(inputs);
    const estimate = sizeUp(gauges, options);
    // Refuses records that are monthly, negative or all too short, as the run would.
    prepareRainNetwork(gauges, seasonOf(options), options.wetAbove);
    return estimate;
  },
  present: presentRainfall,
  exports: (report) => [exportReplicates(report)],
  offers: (report) => [offerReplicate(report)],
};
