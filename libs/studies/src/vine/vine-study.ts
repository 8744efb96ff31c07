import { seriesToEventTable } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { z } from 'zod';
import { interarrivalOption } from '../joint/index.js';
import { option, type Inputs, type Study } from '../study/index.js';
import { analyseVine } from './analyse-vine.js';
import { vineExports } from './exports.js';
import { columnNames, MOST_VARIABLES, vineOptions } from './options.js';
import { estimateVine } from './plan.js';
import { presentVine } from './present/present-vine.js';
import type { VineResult } from './result.js';
import { vineTasks } from './tasks.js';
import { vineSample } from './vine-sample.js';

const NOUN = 'event';

const options = z.strictObject({
  columns: option(columnNames.optional(), {
    title: 'Variables',
    description: `The columns to model together, at most ${MOST_VARIABLES}. Left empty, all of them.`,
    choicesFrom: 'columns',
  }),
  interarrival: interarrivalOption,
  ...vineOptions,
});

function sampleOf({ data = [] }: Inputs, chosen: z.output<typeof options>) {
  if (data.every((input) => input.kind === 'series')) {
    return vineSample(seriesToEventTable(data), chosen);
  }
  if (data.length === 1 && data[0].kind === 'events') return vineSample(data[0], chosen);
  throw new InputError('WRONG_INPUT', 'A vine is fitted to one table, or to series. Pick either.');
}

export const vineStudy: Study<typeof options, VineResult> = {
  name: 'vine',
  command: ['vine'],
  title: 'Vine copula',
  description:
    'How do three or more traits of an event depend on each other, and how rare are they?',
  version: 1,
  inputs: [
    {
      role: 'data',
      label: 'Events or series',
      description: 'One table of events, or several series with the same time step.',
      accepts: ['events', 'series'],
      many: true,
    },
  ],
  options,
  tasks: vineTasks,
  estimate: (inputs, chosen) => estimateVine(sampleOf(inputs, chosen).sample, chosen, NOUN),
  async run(inputs, chosen, context) {
    const { sample, warnings } = sampleOf(inputs, chosen);
    const outcome = await analyseVine(sample, chosen, context);
    return { result: outcome.result, warnings: [...warnings, ...outcome.warnings] };
  },
  present: (report) => presentVine(report.result, report.options, NOUN),
  exports: (report) => vineExports(report, NOUN),
};
