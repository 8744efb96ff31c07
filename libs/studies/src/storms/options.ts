import { z } from 'zod';
import { option, type InputSlot } from '../study/index.js';

export const recordSlot: InputSlot = {
  role: 'record',
  label: 'Rain record',
  description: 'Precipitation at one gauge, hourly or finer.',
  accepts: ['series'],
  variable: 'precipitation',
  hourly: true,
};

export const stormOptions = {
  dryGap: option(z.int().min(1).max(720).default(7), {
    title: 'Dry gap',
    description: 'This many dry hours, or more, part two storms.',
    unit: 'hours',
  }),
  wetAbove: option(z.number().min(0).max(100).default(0), {
    title: 'Wet above',
    description: 'An hour is wet when it has more rain than this.',
    unit: 'mm',
    expert: true,
  }),
  minDepth: option(z.number().min(0).max(2000).default(0), {
    title: 'Minimum depth',
    description: 'Lighter storms are left out, so that drizzle does not shape the model.',
    unit: 'mm',
  }),
};
