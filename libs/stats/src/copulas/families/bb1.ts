import { softplus } from '../../special/softplus.js';
import { ALL_ROTATIONS, delta, NEGLIGIBLE, theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';
import { log1mExp, logAddExp, logExpm1 } from '../log-space.js';
import { gumbel } from './gumbel.js';

const { exp, expm1, log } = Math;

/**
 * BB1 copula, with dependence in both tails: Clayton at δ = 1 and Gumbel at θ = 0.
 *
 *   C(u, v) = (1 + s)^(−1/θ),  s = (a^δ + b^δ)^(1/δ),  a = u^−θ − 1,  b = v^−θ − 1
 *
 * Joe (2014), Dependence Modeling with Copulas, section 4.17.
 */
export const bb1: CopulaFamily = {
  name: 'bb1',
  label: 'BB1',
  parameters: [theta(0, 100), delta(1, 50)],
  tauRange: [0, 1],
  rotations: ALL_ROTATIONS,
  tau: ([theta, delta]) => 1 - 2 / (delta * (theta + 2)),
  tailDependence: ([theta, delta]) => ({
    lower: 2 ** (-1 / (theta * delta)),
    upper: 2 - 2 ** (1 / delta),
  }),
  kernel([theta, delta]) {
    if (theta < NEGLIGIBLE) return gumbel.kernel([delta]);
    const logTerm = (u: Level) => logExpm1(theta * u.x);
    const logNorm = (logA: number, logB: number) => logAddExp(delta * logA, delta * logB) / delta;
    return {
      cdf: (u, v) => exp(-softplus(logNorm(logTerm(u), logTerm(v))) / theta),
      logPdf(u, v) {
        const logA = logTerm(u);
        const logB = logTerm(v);
        const logS = logNorm(logA, logB);
        const logTotal = softplus(logS);
        return (
          (1 + theta) * (u.x + v.x - logTotal / theta) +
          (delta - 1) * (logA + logB - 2 * logS) +
          log(theta * (delta - 1) + (1 + theta) * exp(logS - logTotal)) -
          logS
        );
      },
      logConditional(u, v) {
        const stretch = softplus(delta * (logTerm(v) - logTerm(u))) / delta;
        const excess = softplus(log1mExp(-theta * u.x) + logExpm1(stretch));
        return -(1 + 1 / theta) * excess - (delta - 1) * stretch;
      },
      kendallFunction: (t) => t.p * (1 - expm1(-theta * t.x) / (theta * delta)),
    };
  },
};
