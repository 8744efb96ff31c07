import { gammaP, gammaPInverse, gammaQ, logGammaKernel } from '../../special/incomplete-gamma.js';
import type { DistributionFamily } from '../distribution.js';

const { log } = Math;

/** The density is proportional to x^(shape − 1) exp(−x/scale), for x > 0. */
export const gamma: DistributionFamily = {
  name: 'gamma',
  label: 'Gamma',
  parameters: ['shape', 'scale'],
  create: ({ shape, scale }) => ({
    cdf: (x) => gammaP(shape, x / scale),
    survival: (x) => gammaQ(shape, x / scale),
    logPdf: (x) =>
      x <= 0 || x === Infinity ? -Infinity : logGammaKernel(shape, x / scale) - log(x),
    quantile: (p) => scale * gammaPInverse(shape, p),
  }),
};
