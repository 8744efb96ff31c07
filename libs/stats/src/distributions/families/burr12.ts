import { softplus } from '../../special/softplus.js';
import type { Distribution, DistributionFamily } from '../distribution.js';
import { exponentiated, warped } from '../transforms.js';

const { exp, expm1, log, log1p } = Math;

/** The distribution of c ln z. */
function logBurr(k: number): Distribution {
  return {
    cdf: (y) => -expm1(-k * softplus(y)),
    survival: (y) => exp(-k * softplus(y)),
    logPdf: (y) => log(k) + y - (k + 1) * softplus(y),
    quantile(p) {
      // ln(eʰ − 1), arranged so that a small k cannot overflow it.
      const hazard = -log1p(-p) / k;
      return hazard + log(-expm1(-hazard));
    },
  };
}

/** F = 1 − (1 + zᶜ)^(−k), z = (x − location)/scale > 0. */
export const burr12: DistributionFamily = {
  name: 'burr12',
  label: 'Burr XII',
  parameters: ['location', 'scale', 'c', 'k'],
  create: ({ location, scale, c, k }) =>
    exponentiated(warped(logBurr(k), log(scale), 1 / c), location),
};
