import type { DistributionFamily } from '../distribution.js';
import { exponentiated, warped } from '../transforms.js';
import { standardLogistic } from './logistic.js';

/** F = 1/(1 + ((x − location)/scale)^(−shape)), for x > location. */
export const logLogistic3: DistributionFamily = {
  name: 'log-logistic3',
  label: 'Log-logistic (3)',
  parameters: ['location', 'scale', 'shape'],
  create: ({ location, scale, shape }) =>
    exponentiated(warped(standardLogistic, Math.log(scale), 1 / shape), location),
};
