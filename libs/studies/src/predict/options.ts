import { copulaLabel, copulaNames, marginChoices } from '@qanat/stats';
import { z } from 'zod';
import { stepOption } from '../common/common-step.js';
import { maxMissingOption } from '../common/gaps.js';
import { option, seedOption } from '../study/index.js';

const MOST_PREDICTORS = 8;
const columnName = z.string().min(1).max(200);

export const predictOptions = z.strictObject({
  target: option(columnName, {
    title: 'Variable to estimate',
    description: 'The column or series whose values are wanted.',
    choicesFrom: 'columns',
  }),
  from: option(z.array(columnName).min(1).max(MOST_PREDICTORS), {
    title: 'Predictors',
    description: 'One is joined to the target by a copula, several by a vine.',
    choicesFrom: 'columns',
  }),
  step: stepOption,
  maxMissing: maxMissingOption,
  margins: option(z.enum(['whole-year', 'monthly']).default('whole-year'), {
    title: 'Margins',
    description: 'Margins by month take the seasonal cycle out before the copula is fitted.',
    labels: { 'whole-year': 'One for the whole year', monthly: 'One for each calendar month' },
  }),
  at: option(z.array(z.number()).min(1).max(MOST_PREDICTORS).optional(), {
    title: 'Estimate at',
    description: 'A value of each predictor, for which the estimate and random draws are given.',
    expert: true,
  }),
  atMonth: option(z.int().min(1).max(12).optional(), {
    title: 'Month of that estimate',
    description: 'From 1 to 12. Needed with margins by month.',
    expert: true,
  }),
  distributions: option(z.enum(marginChoices).default('auto'), {
    title: 'Distributions',
    description: 'By default the best family, or the smoothed sample where no family fits.',
    labels: {
      auto: 'The best family, if it fits',
      parametric: 'The best family',
      empirical: 'The smoothed sample',
    },
    expert: true,
  }),
  copula: option(z.enum(copulaNames).optional(), {
    title: 'Copula',
    description: 'Use this family for every pair, instead of the best of the six usual ones.',
    labels: Object.fromEntries(
      copulaNames.map((family) => [family, copulaLabel({ family, rotation: 0 })]),
    ),
    expert: true,
  }),
  folds: option(z.int().min(2).max(50).default(5), {
    title: 'Blocks of years',
    description: 'Each is estimated by a model that was chosen and fitted without it.',
    expert: true,
  }),
  draws: option(z.int().min(0).max(1000).default(20), {
    title: 'Random draws',
    description: 'How many possible values to draw for each estimate.',
    expert: true,
  }),
  seed: seedOption,
});

export type PredictOptions = z.output<typeof predictOptions>;
