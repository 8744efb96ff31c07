import type { Distribution, DistributionFamily } from '../distribution.js';
import { warped } from '../transforms.js';

const { exp, expm1, log1p } = Math;

export const standardExponential: Distribution = {
  cdf: (y) => (y <= 0 ? 0 : -expm1(-y)),
  survival: (y) => (y <= 0 ? 1 : exp(-y)),
  logPdf: (y) => (y < 0 ? -Infinity : -y),
  quantile: (p) => -log1p(-p),
};

/** F = 1 − exp(−(x − location)/scale), for x ≥ location. */
export const exponential: DistributionFamily = {
  name: 'exponential',
  label: 'Exponential',
  parameters: ['location', 'scale'],
  create: ({ location, scale }) => warped(standardExponential, location, scale),
};
