import { DAILY_ALPHA, DEFAULT_SEPARATION_DAYS, baseflowMethods, monthNames } from '@qanat/hydro';
import { z } from 'zod';
import { option } from '../study/index.js';

/** The options of every study that finds floods in a record. */
export const floodEventOptions = {
  perYear: option(z.number().positive().max(24).optional(), {
    title: 'Floods a year',
    description: 'Take the largest floods, this many in a mean year, in place of annual maxima.',
  }),
  threshold: option(z.number().min(0).optional(), {
    title: 'Threshold',
    description: 'Take every flood that peaks above this flow, in place of annual maxima.',
    unit: 'm³/s',
  }),
  waterYearStart: option(z.int().min(1).max(12).default(10), {
    title: 'First month of the water year',
    description: 'Choose a month of low flow, so that no flood season is cut in two.',
    labels: Object.fromEntries(monthNames.gregorian.map((name, index) => [index + 1, name])),
  }),
  baseflow: option(z.enum(baseflowMethods).default('lyne-hollick'), {
    title: 'Baseflow',
    description: "The flow that is taken off a flood's hydrograph to leave its volume.",
    labels: { 'lyne-hollick': 'Lyne–Hollick filter', 'straight-line': 'Straight line' },
    expert: true,
  }),
  alpha: option(z.number().min(0.5).max(0.999).default(DAILY_ALPHA), {
    title: 'Filter parameter',
    description:
      'Lyne–Hollick α for daily flows, scaled for other steps. Higher gives less baseflow.',
    expert: true,
  }),
  separation: option(z.number().positive().max(180).default(DEFAULT_SEPARATION_DAYS), {
    title: 'Least time between peaks',
    description: 'Of two peaks nearer than this, only the higher counts. Large basins need more.',
    unit: 'days',
    expert: true,
  }),
};

export type FloodEventOptions = z.output<z.ZodObject<typeof floodEventOptions>>;
