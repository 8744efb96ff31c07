import { stepsPerYear, type Period, type Step } from '@qanat/hydro';
import { z } from 'zod';
import { option } from '../study/index.js';

export const gapPercent = z.number().min(0).max(50);

export const maxMissingOption = option(gapPercent.default(10), {
  title: 'Gaps allowed',
  description:
    'A day or month that lacks more of its values is missing. Smaller gaps are taken to be like the rest of it.',
  unit: '%',
  expert: true,
});

/** How many steps a period may lack. A year may lack no more than a month, since seasons differ. */
export function missingStepsAllowed(step: Step, period: Period, percent: number): number {
  const steps = stepsPerYear(step) / Math.max(12, stepsPerYear(period));
  return Math.floor((percent * steps) / 100);
}
