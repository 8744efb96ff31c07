import type { Distribution, DistributionFamily } from '../distribution.js';
import { warped } from '../transforms.js';

const { exp, expm1, log } = Math;

export const standardGumbel: Distribution = {
  cdf: (y) => exp(-exp(-y)),
  survival: (y) => -expm1(-exp(-y)),
  logPdf: (y) => -y - exp(-y),
  quantile: (p) => -log(-log(p)),
};

/** For maxima: F = exp(−exp(−(x − location)/scale)). */
export const gumbel: DistributionFamily = {
  name: 'gumbel',
  label: 'Gumbel',
  parameters: ['location', 'scale'],
  create: ({ location, scale }) => warped(standardGumbel, location, scale),
};
