import {
  contourKinds,
  copulaEstimators,
  copulaLabel,
  copulaNames,
  distributionLabel,
  distributionNames,
  marginCriteria,
  marginEstimators,
} from '@qanat/stats';
import { z } from 'zod';
import { criterionLabels } from '../marginal/wording.js';
import { bootstrapOption, option, seedOption } from '../study/index.js';
import { periodNames } from './wording.js';

const labelled = <Name extends string>(names: readonly Name[], label: (name: Name) => string) =>
  Object.fromEntries(names.map((name) => [name, label(name)]));

const marginOption = (which: string) =>
  option(z.enum(distributionNames).optional(), {
    title: `Distribution of the ${which} variable`,
    description: 'Use this distribution instead of the best of the ranking.',
    labels: labelled(distributionNames, distributionLabel),
    expert: true,
  });

const tailOption = (which: string) =>
  option(z.enum(['upper', 'lower']).default('upper'), {
    title: `Danger in the ${which} variable`,
    description: 'Whether high values are the dangerous ones, or low ones.',
    labels: { upper: 'High values', lower: 'Low values' },
    expert: true,
  });

const years = z.number().positive().max(1e6);

export const columnPair = z.array(z.string().min(1).max(200)).min(2).max(2);

/** The options of every study that fits a joint model to a pair of variables. */
export const pairOptions = {
  designPeriod: option(years.default(100), {
    title: 'Design return period',
    description: 'The return period for which the design event and its band are given.',
    unit: 'years',
  }),
  design: option(z.enum(contourKinds).default('or'), {
    title: 'Design criterion',
    description: 'Which events count as failures. OR gives the largest design event.',
    labels: labelled(contourKinds, (kind) => periodNames[kind]),
  }),
  at: option(z.array(z.number()).min(2).max(2).optional(), {
    title: 'Event to rate',
    description: 'A value of each variable, for which every return period is reported.',
    expert: true,
  }),
  designLife: option(z.number().positive().max(10_000).default(50), {
    title: 'Design life',
    description: 'The span over which the risk of at least one such event is given.',
    unit: 'years',
    expert: true,
  }),
  periods: option(z.array(years).min(1).max(20).default([2, 5, 10, 25, 50, 100, 200]), {
    title: 'Return periods',
    description: 'The return periods that get a contour.',
    unit: 'years',
    expert: true,
  }),
  marginX: marginOption('first'),
  marginY: marginOption('second'),
  marginEstimator: option(z.enum(marginEstimators).default('likelihood'), {
    title: 'Estimator of the distributions',
    description: 'L-moments are steadier on short records; likelihood is sharper on long ones.',
    labels: { likelihood: 'Maximum likelihood', 'l-moments': 'L-moments' },
    expert: true,
  }),
  rankMarginsBy: option(z.enum(marginCriteria).default('aic'), {
    title: 'Rank distributions by',
    description: 'The score that picks each variable’s distribution.',
    labels: criterionLabels,
    expert: true,
  }),
  copula: option(z.enum(copulaNames).optional(), {
    title: 'Copula',
    description: 'Use this family instead of the best of the ranking.',
    labels: labelled(copulaNames, (family) => copulaLabel({ family, rotation: 0 })),
    expert: true,
  }),
  rotation: option(z.literal([0, 90, 180, 270]).optional(), {
    title: 'Rotation of that copula',
    description: 'Left empty, the best rotation of the chosen family is used.',
    unit: '°',
    expert: true,
  }),
  estimator: option(z.enum(copulaEstimators).default('margins'), {
    title: 'Estimator of the copula',
    description: 'Ranks and τ do not depend on the choice of distributions.',
    labels: {
      margins: 'Likelihood on the fitted margins',
      ranks: 'Pseudo-likelihood on ranks',
      tau: 'Inversion of Kendall’s τ',
    },
    expert: true,
  }),
  rankCopulasBy: option(
    z.enum(['aic', 'aicc', 'bic', 'log-likelihood', 'rmse', 'mae', 'nse', 'sn']).default('aic'),
    {
      title: 'Rank copulas by',
      description: 'The score that picks the copula. RMSE, MAE and NSE barely tell them apart.',
      labels: {
        aic: 'AIC',
        aicc: 'AICc',
        bic: 'BIC',
        'log-likelihood': 'Log-likelihood',
        rmse: 'RMSE',
        mae: 'MAE',
        nse: 'NSE',
        sn: 'Cramér–von Mises Sn',
      },
      expert: true,
    },
  ),
  testAll: option(z.boolean().default(false), {
    title: 'Test every candidate',
    description: 'Run the bootstrap tests on all candidates, not only the leading ones. Slower.',
    expert: true,
  }),
  confidence: option(z.number().min(0.5).max(0.99).default(0.9), {
    title: 'Confidence level',
    description: 'The share of records for which a band should hold the true value.',
    expert: true,
  }),
  tailX: tailOption('first'),
  tailY: tailOption('second'),
  bootstrap: bootstrapOption,
  seed: seedOption,
};

export const interarrivalOption = option(z.number().positive().max(1000).optional(), {
  title: 'Mean time between events',
  description: 'Record length over the number of events. Left empty, it comes from the data.',
  unit: 'years',
});

export type PairOptions = z.output<z.ZodObject<typeof pairOptions>>;
