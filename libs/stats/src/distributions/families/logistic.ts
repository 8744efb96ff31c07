import { softplus } from '../../special/softplus.js';
import type { Distribution, DistributionFamily } from '../distribution.js';
import { warped } from '../transforms.js';

const { exp, log } = Math;

export const standardLogistic: Distribution = {
  cdf: (y) => 1 / (1 + exp(-y)),
  survival: (y) => 1 / (1 + exp(y)),
  logPdf: (y) => y - 2 * softplus(y),
  quantile: (p) => log(p / (1 - p)),
};

/** F = 1/(1 + exp(−(x − location)/scale)). */
export const logistic: DistributionFamily = {
  name: 'logistic',
  label: 'Logistic',
  parameters: ['location', 'scale'],
  create: ({ location, scale }) => warped(standardLogistic, location, scale),
};
