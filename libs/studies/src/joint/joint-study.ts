import { z } from 'zod';
import { option, type Study } from '../study/index.js';
import { analysePair, pairTasks } from './analyse-pair.js';
import { analyseSeries, type SeriesJointResult } from './analyse-series.js';
import { seriesOrTable } from '../common/series-or-table.js';
import { columnPair, interarrivalOption, pairOptions } from './options.js';
import { pairSample } from './pair-sample.js';
import { presentPair } from './present/present-pair.js';
import { presentSeriesPair } from './present-series.js';
import { seriesPairOptions } from './series-pair.js';

const options = z.strictObject({
  columns: option(columnPair.optional(), {
    title: 'Variables',
    description: 'The two columns to study together. Needed when there are more than two.',
    choicesFrom: 'columns',
  }),
  ...seriesPairOptions,
  interarrival: interarrivalOption,
  ...pairOptions,
});

export const jointStudy: Study<typeof options, SeriesJointResult> = {
  name: 'joint',
  command: ['joint'],
  title: 'Joint frequency',
  description: 'How rare are two traits of an event together, and which event to design for?',
  version: 1,
  inputs: [
    {
      role: 'data',
      label: 'Events or series',
      description: 'One table of events, or any two series that overlap in time.',
      accepts: ['events', 'series'],
      many: true,
    },
  ],
  options,
  tasks: pairTasks,
  async run({ data = [] }, chosen, context) {
    const { step, aggregate, months } = chosen;
    const given = seriesOrTable(data, { step, aggregate, months });
    if (Array.isArray(given)) return analyseSeries(given, chosen, context);
    const { sample, warnings } = pairSample(given, chosen);
    const outcome = await analysePair(sample, chosen, context);
    return { result: outcome.result, warnings: [...warnings, ...outcome.warnings] };
  },
  present: ({ result, options: chosen }) =>
    result.series
      ? presentSeriesPair(result, result.series, chosen)
      : presentPair(result, chosen, 'event'),
};
