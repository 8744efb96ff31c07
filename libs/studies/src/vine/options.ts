import {
  copulaLabel,
  copulaNames,
  DEFAULT_VINE_FAMILIES,
  distributionLabel,
  distributionNames,
  type PairOptions,
} from '@qanat/stats';
import { z } from 'zod';
import { option, seedOption } from '../study/index.js';
import { SIGNIFICANCE } from '../common/thresholds.js';
import { structureNames } from './wording.js';

export const MOST_VARIABLES = 20;
export const MOST_SEARCHED_IN_FULL = 8;

export const columnNames = z.array(z.string().min(1).max(200)).min(1).max(200);

/** The options of every study that fits a vine. */
export const vineOptions = {
  criterion: option(z.enum(['aic', 'bic']).default('aic'), {
    title: 'Rank by',
    description: 'The score that picks each pair’s family and ranks the orders.',
    labels: { aic: 'AIC', bic: 'BIC' },
  }),
  prune: option(z.boolean().default(false), {
    title: 'Skip orders with unrelated neighbours',
    description: 'Leave out orders that put two variables with no significant τ side by side.',
  }),
  searchOnly: option(z.boolean().default(false), {
    title: 'Search only',
    description: 'Rank the orders, and skip the checks, return periods and simulation.',
  }),
  at: option(z.array(z.number()).min(2).max(MOST_VARIABLES).optional(), {
    title: 'Event to rate',
    description: 'A value of each variable, for which the joint return periods are reported.',
    expert: true,
  }),
  families: option(
    z
      .array(z.enum(copulaNames))
      .min(1)
      .max(copulaNames.length)
      .default([...DEFAULT_VINE_FAMILIES]),
    {
      title: 'Families',
      description: 'The copulas tried for each pair, with their rotations. Others are much slower.',
      labels: Object.fromEntries(
        copulaNames.map((family) => [family, copulaLabel({ family, rotation: 0 })]),
      ),
      expert: true,
    },
  ),
  estimator: option(z.enum(['ranks', 'margins']).default('ranks'), {
    title: 'Estimator of the vine',
    description: 'Ranks do not depend on the choice of distributions.',
    labels: { ranks: 'Pseudo-likelihood on ranks', margins: 'Likelihood on the fitted margins' },
    expert: true,
  }),
  ties: option(z.enum(['intervals', 'midpoints']).default('intervals'), {
    title: 'Equal values',
    description:
      'Intervals are right for whole numbers and zeros. Midpoints are quicker, and biased.',
    labels: { intervals: 'As intervals', midpoints: 'As their midpoints' },
    expert: true,
  }),
  independenceTest: option(z.boolean().default(false), {
    title: 'Test each pair for independence',
    description: 'A pair with no significant τ gets no parameter.',
    expert: true,
  }),
  jointRefit: option(z.boolean().default(false), {
    title: 'Refit jointly',
    description: 'After the search, maximise the likelihood in all parameters at once.',
    expert: true,
  }),
  beamWidth: option(z.int().min(1).max(200).default(8), {
    title: 'Beam width',
    description: `Above ${MOST_SEARCHED_IN_FULL} variables, how many partial orders are carried on.`,
    expert: true,
  }),
  structure: option(z.enum(['d-vine', 'c-vine', 'r-vine']).optional(), {
    title: 'Kind of vine',
    description: 'Use the best vine of this kind instead of the best of all.',
    labels: structureNames,
    expert: true,
  }),
  order: option(columnNames.optional(), {
    title: 'Order',
    description: 'Use this order of all the variables: a D-vine’s path, or a C-vine’s roots.',
    expert: true,
  }),
  distributions: option(
    z
      .array(z.enum(['best', ...distributionNames]))
      .min(1)
      .max(MOST_VARIABLES)
      .optional(),
    {
      title: 'Distributions',
      description: 'For each variable in turn, a distribution to use instead of the best.',
      labels: {
        best: 'The best',
        ...Object.fromEntries(distributionNames.map((name) => [name, distributionLabel(name)])),
      },
      expert: true,
    },
  ),
  simulate: option(z.int().min(1).max(1_000_000).default(10_000), {
    title: 'Synthetic events',
    description: 'How many events the download holds.',
    expert: true,
  }),
  given: option(z.string().min(1).max(200).optional(), {
    title: 'Variable held fixed',
    description: 'Adds a download of synthetic events that all have one value of this variable.',
    expert: true,
  }),
  givenValue: option(z.number().optional(), {
    title: 'Value held fixed',
    description: 'The value of that variable.',
    expert: true,
  }),
  bootstrap: option(z.int().min(0).max(20_000).default(100), {
    title: 'Bootstrap replicates',
    description: 'Resamples behind the intervals and tests; 0 turns them off.',
    expert: true,
  }),
  seed: seedOption,
};

export type VineOptions = z.output<z.ZodObject<typeof vineOptions>>;

export function pairOptionsOf({ families, criterion, independenceTest }: VineOptions): PairOptions {
  return { families, criterion, independenceLevel: independenceTest ? SIGNIFICANCE : undefined };
}

export const isSignificant = (pValue: number): boolean => pValue < SIGNIFICANCE;
