import { softplus } from '../../special/softplus.js';
import { ALL_ROTATIONS, NEGLIGIBLE, theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';
import { claytonCurve } from '../likelihoods/archimedean.js';
import { climbStrength } from '../likelihoods/newton.js';
import { logExpm1 } from '../log-space.js';
import { independenceKernel } from './independence.js';

const { exp, expm1, log1p } = Math;

const STRONGEST = 200;

/**
 * Clayton copula, with dependence in the lower tail. θ = 0 is independence.
 *
 *   C(u, v) = (u^−θ + v^−θ − 1)^(−1/θ)
 *
 * Nelsen (2006), An Introduction to Copulas, family 4.2.1.
 */
export const clayton: CopulaFamily = {
  name: 'clayton',
  label: 'Clayton',
  parameters: [theta(0, STRONGEST)],
  tauRange: [0, 1],
  rotations: ALL_ROTATIONS,
  tau: ([theta]) => theta / (theta + 2),
  tailDependence: ([theta]) => ({ lower: 2 ** (-1 / theta), upper: 0 }),
  maximize(u, v, tau, start) {
    const from = start?.[0] ?? (1.5 * tau) / (1 - tau);
    const { at, value } = climbStrength(claytonCurve(u, v), from, STRONGEST);
    return { parameters: [at], logLikelihood: value };
  },
  kernel([theta]) {
    if (theta < NEGLIGIBLE) return independenceKernel;
    const logScale = log1p(theta);
    /** θ ln(u/C), which stays in range where u^−θ does not. */
    const excess = (u: Level, v: Level) => {
      const gap = theta * (v.x - u.x);
      return gap > 700 ? gap : log1p(-exp(gap) * expm1(-theta * v.x));
    };
    return {
      cdf: (u, v) => u.p * exp(-excess(u, v) / theta),
      logPdf: (u, v) => logScale + v.x + theta * (v.x - u.x) - (2 + 1 / theta) * excess(u, v),
      logConditional: (u, v) => -(1 + 1 / theta) * excess(u, v),
      logQuantile: (u, p) => -softplus(theta * u.x + logExpm1((p.x * theta) / (1 + theta))) / theta,
      kendallFunction: (t) => t.p * (1 - expm1(-theta * t.x) / theta),
    };
  },
};
