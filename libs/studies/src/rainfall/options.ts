import {
  gammaEstimators,
  monthNames,
  parameterForms,
  type ChangeFactors,
  type RainScenario,
  type Season,
} from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { z } from 'zod';
import { option, seedOption } from '../study/index.js';

const month = z.int().min(1).max(12);
const monthLabels = Object.fromEntries(
  monthNames.gregorian.map((name, index) => [
    index + 1,
    `${name} / ${monthNames['solar-hijri'][index]}`,
  ]),
);
const factors = z.array(z.number().min(0.1).max(5)).min(1).max(12).optional();

export const formLabels = { stationary: 'Stationary', yearly: 'Yearly', trend: 'Trend' };

const fields = z.strictObject({
  years: option(z.int().min(1).max(1000).default(30), {
    title: 'Years',
    description: 'The length of each synthetic record.',
  }),
  replicates: option(z.int().min(1).max(10_000).default(100), {
    title: 'Replicates',
    description: 'How many synthetic records to make.',
  }),
  model: option(z.enum(['extended', 'published']).default('extended'), {
    title: 'Model',
    description:
      "Wilks's published model understates droughts and extremes; the extended one is fitted to keep them.",
    labels: { extended: 'Extended', published: 'Published (Wilks)' },
  }),
  parameters: option(z.enum(parameterForms).default('stationary'), {
    title: 'Parameters',
    description: 'Pooled over all years, fitted to each year, or following a line in the year.',
    labels: formLabels,
  }),
  calendar: option(z.enum(['gregorian', 'solar-hijri']).default('gregorian'), {
    title: 'Calendar',
    description:
      'The months for which parameters are fitted. Synthetic records keep Gregorian dates.',
    labels: { gregorian: 'Gregorian', 'solar-hijri': 'Solar Hijri' },
  }),
  seasonStart: option(month.default(1), {
    title: 'First month',
    description: 'The month that opens the year or the season.',
    labels: monthLabels,
  }),
  seasonEnd: option(month.optional(), {
    title: 'Last month',
    description: 'Model only the season that ends in this month, in place of the whole year.',
    labels: monthLabels,
  }),
  rainFactors: option(factors, {
    title: 'Change in rain',
    description:
      'For a climate scenario, factors on the mean total (0.9 is 10% less): one for all months, or twelve from January or Farvardin.',
  }),
  wetDayFactors: option(factors, {
    title: 'Change in wet days',
    description:
      'Factors on the number of wet days, given in the same way. They leave the totals as they are.',
    expert: true,
  }),
  startYear: option(z.int().min(1000).max(2300).optional(), {
    title: 'First year',
    description:
      "The first synthetic year, in the calendar chosen; by default the record's. A later one carries a trend forward.",
    expert: true,
  }),
  correlation: option(z.enum(['matched', 'published']).optional(), {
    title: 'Correlations',
    description:
      "Matched to the observed ones, or from Yule's Q and Spearman's ρ as published. By default matched, except in the published model.",
    labels: { matched: 'Matched', published: "Published (Yule's Q, Spearman's ρ)" },
    expert: true,
  }),
  estimator: option(z.enum(gammaEstimators).default('thom'), {
    title: 'Gamma estimator',
    description: "How the gamma distribution of Wilks's model is fitted to wet-day amounts.",
    labels: { thom: "Thom's", likelihood: 'Maximum likelihood' },
    expert: true,
  }),
  wetAbove: option(z.number().min(0).max(10).default(0.1), {
    title: 'Wet-day threshold',
    description: 'A day with more rain than this is wet. Lesser rain is not simulated.',
    unit: 'mm',
    expert: true,
  }),
  seed: seedOption,
});

export type RainfallOptions = z.output<typeof fields>;

export const correlationOf = ({ correlation, model }: RainfallOptions) =>
  correlation ?? (model === 'published' ? 'published' : 'matched');

export const rainfallOptions = fields.overwrite((options) => ({
  ...options,
  correlation: correlationOf(options),
}));

export function seasonOf({ calendar, seasonStart, seasonEnd }: RainfallOptions): Season {
  const length = seasonEnd === undefined ? 12 : ((seasonEnd - seasonStart + 12) % 12) + 1;
  return { calendar, firstMonth: seasonStart, length };
}

function monthlyFactors(options: RainfallOptions, name: 'rainFactors' | 'wetDayFactors'): number[] {
  const given = options[name] ?? [1];
  if (given.length === 1) return new Array<number>(12).fill(given[0]);
  if (given.length === 12) return given;
  throw new InputError(
    'INVALID_OPTION',
    `There are ${given.length} change factors. Give one for all months, or one for each of the twelve.`,
    { option: name },
  );
}

/** What the synthetic records cover. */
export function scenarioOf(options: RainfallOptions): RainScenario {
  const change: ChangeFactors = {
    rain: monthlyFactors(options, 'rainFactors'),
    wetDays: monthlyFactors(options, 'wetDayFactors'),
  };
  const changes = [...change.rain, ...change.wetDays].some((factor) => factor !== 1);
  return { firstYear: options.startYear, years: options.years, change: changes ? change : null };
}
