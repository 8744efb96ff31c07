import {
  distributionLabel,
  distributionNames,
  marginCriteria,
  marginEstimators,
} from '@qanat/stats';
import { z } from 'zod';
import { gapPercent } from '../common/gaps.js';
import { floodEventOptions } from '../flood-events/options.js';
import { bootstrapOption, option, seedOption } from '../study/index.js';
import { DEFAULT_PERIODS } from './margin-analysis.js';
import { criterionLabels } from './wording.js';

export const marginalOptions = z.strictObject({
  column: option(z.string().min(1).max(200).optional(), {
    title: 'Column',
    description: 'The column to study, in a table of events. The first by default.',
    choicesFrom: 'columns',
  }),
  tail: option(z.enum(['upper', 'lower']).default('upper'), {
    title: 'Dangerous values',
    description: 'Whether high values are the dangerous ones, as in floods, or low ones.',
    labels: { upper: 'High values', lower: 'Low values' },
  }),
  sample: option(
    z.enum(['annual-extremes', 'annual-totals', 'annual-means', 'all']).default('annual-extremes'),
    {
      title: 'Values to fit',
      description: 'What is taken from a series finer than yearly. Tables are used as they are.',
      labels: {
        'annual-extremes': 'Annual maxima or minima',
        'annual-totals': 'Annual totals',
        'annual-means': 'Annual means',
        all: 'Every value',
      },
    },
  ),
  waterYearStart: option(floodEventOptions.waterYearStart, {
    ...floodEventOptions.waterYearStart.meta(),
    title: 'First month of the water year',
    description: 'Choose a month far from the season of the extremes, so that none is cut in two.',
  }),
  maxMissing: option(gapPercent.default(3), {
    title: 'Gaps allowed',
    description:
      'For annual totals and means: a year that lacks more is left out. Smaller gaps are taken to be like the rest of it.',
    unit: '%',
    expert: true,
  }),
  distribution: option(z.enum(distributionNames).optional(), {
    title: 'Distribution',
    description: 'Use this distribution instead of the best of the ranking.',
    labels: Object.fromEntries(distributionNames.map((name) => [name, distributionLabel(name)])),
  }),
  estimator: option(z.enum(marginEstimators).default('likelihood'), {
    title: 'Estimator',
    description: 'L-moments are steadier on short records; likelihood is sharper on long ones.',
    labels: { likelihood: 'Maximum likelihood', 'l-moments': 'L-moments' },
    expert: true,
  }),
  rankBy: option(z.enum(marginCriteria).default('aic'), {
    title: 'Rank by',
    description: 'The score that picks the distribution.',
    labels: criterionLabels,
    expert: true,
  }),
  location: option(z.number().optional(), {
    title: 'Known lower bound',
    description:
      'A threshold that every value exceeds. Families with a lower bound then keep to it.',
    expert: true,
  }),
  interarrival: option(z.number().positive().max(1000).optional(), {
    title: 'Mean time between values',
    description: 'Record length over the number of values. By default it follows from the input.',
    unit: 'years',
    expert: true,
  }),
  periods: option(z.array(z.number().positive().max(1e6)).min(1).max(20).default(DEFAULT_PERIODS), {
    title: 'Return periods',
    description: 'The return periods whose levels are listed.',
    unit: 'years',
    expert: true,
  }),
  confidence: option(z.number().min(0.5).max(0.999).default(0.9), {
    title: 'Confidence',
    description: 'How often an interval should hold the true level.',
    expert: true,
  }),
  bootstrap: bootstrapOption,
  testAll: option(z.boolean().default(false), {
    title: 'Test every candidate',
    description:
      'Bootstrap all distributions even on a long sample, where only the leading ones are.',
    expert: true,
  }),
  seed: seedOption,
});

export type MarginalOptions = z.output<typeof marginalOptions>;
