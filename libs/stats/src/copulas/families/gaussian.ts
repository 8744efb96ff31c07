import { normalLogCdf } from '../../special/index.js';
import type { CopulaFamily } from '../family.js';
import { gaussianCurve, scoreCorrelation } from '../likelihoods/elliptical.js';
import { climbCorrelation } from '../likelihoods/newton.js';
import { correlation, elliptical, ellipticalCdf } from './elliptical.js';

const { log, sqrt } = Math;

/**
 * Gaussian copula: the dependence of a normal pair with correlation ρ. Its tails are independent.
 *
 * Joe (2014), Dependence Modeling with Copulas, section 4.3.
 */
export const gaussian: CopulaFamily = {
  name: 'gaussian',
  label: 'Gaussian',
  parameters: [correlation],
  ...elliptical,
  kernel([rho]) {
    const spread = sqrt((1 - rho) * (1 + rho));
    return {
      cdf: ellipticalCdf(
        rho,
        (level) => level.normalScore,
        (squaredRadius) => -squaredRadius / 2,
      ),
      logPdf(u, v) {
        const x = u.normalScore;
        const y = v.normalScore;
        return (rho / 4) * ((x + y) ** 2 / (1 + rho) - (x - y) ** 2 / (1 - rho)) - log(spread);
      },
      logConditional: (u, v) => normalLogCdf((v.normalScore - rho * u.normalScore) / spread),
      logQuantile: (u, p) => normalLogCdf(rho * u.normalScore + spread * p.normalScore),
    };
  },
  maximize(u, v) {
    const peak = climbCorrelation(gaussianCurve(u, v), scoreCorrelation(u, v), correlation.max);
    return { parameters: [peak.at], logLikelihood: peak.value };
  },
};
