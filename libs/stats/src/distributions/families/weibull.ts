import type { Distribution, DistributionFamily } from '../distribution.js';
import { exponentiated, warped } from '../transforms.js';

const { exp, expm1, log, log1p } = Math;

const gumbelOfMinima: Distribution = {
  cdf: (y) => -expm1(-exp(y)),
  survival: (y) => exp(-exp(y)),
  logPdf: (y) => y - exp(y),
  quantile: (p) => log(-log1p(-p)),
};

/** F = 1 − exp(−(x/scale)^shape), for x > 0. */
export const weibull: DistributionFamily = {
  name: 'weibull',
  label: 'Weibull',
  parameters: ['shape', 'scale'],
  create: ({ shape, scale }) => exponentiated(warped(gumbelOfMinima, log(scale), 1 / shape)),
};
