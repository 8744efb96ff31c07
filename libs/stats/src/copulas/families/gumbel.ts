import { softplus } from '../../special/softplus.js';
import { ALL_ROTATIONS, theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';
import { gumbelCurve } from '../likelihoods/archimedean.js';
import { climbStrength } from '../likelihoods/newton.js';
import { logExpm1 } from '../log-space.js';

const { abs, exp, expm1, log, log1p, min } = Math;

const STRONGEST = 100;

/**
 * Gumbel–Hougaard copula, with dependence in the upper tail. θ = 1 is independence.
 *
 *   C(u, v) = exp(−(x^θ + y^θ)^(1/θ)),  x = −ln u,  y = −ln v
 *
 * Nelsen (2006), An Introduction to Copulas, family 4.2.4.
 */
export const gumbel: CopulaFamily = {
  name: 'gumbel',
  label: 'Gumbel',
  parameters: [theta(1, STRONGEST)],
  tauRange: [0, 1],
  rotations: ALL_ROTATIONS,
  tau: ([theta]) => 1 - 1 / theta,
  tailDependence: ([theta]) => ({ lower: 0, upper: 2 - 2 ** (1 / theta) }),
  maximize(u, v, tau, start) {
    const from = start ? start[0] - 1 : (0.9 * tau) / (1 - tau);
    const { at, value } = climbStrength(gumbelCurve(u, v), from, STRONGEST - 1);
    return { parameters: [1 + at], logLikelihood: value };
  },
  kernel([theta]) {
    const strength = theta - 1;
    /** ln(ln C / ln u). */
    const stretch = (u: Level, v: Level) => softplus(theta * (v.logX - u.logX)) / theta;
    return {
      cdf: (u, v) => exp(-u.x * exp(stretch(u, v))),
      logPdf(u, v) {
        const s = stretch(u, v);
        const norm = u.x * exp(s);
        return u.x + v.x - norm + strength * (v.logX - u.logX - 2 * s) + log(1 + strength / norm);
      },
      logConditional(u, v) {
        const s = stretch(u, v);
        return -u.x * expm1(s) - strength * s;
      },
      logQuantile(u, p) {
        // Halley's method for the stretch, from above. It triples the digits at each step.
        let s = min(log1p(p.x / u.x), p.x / (u.x + strength));
        for (let step = s; abs(step) > 1e-5 * min(s, 1); s -= step) {
          const rise = u.x * expm1(s);
          const miss = rise + strength * s - p.x;
          const slope = rise + u.x + strength;
          step = (miss * slope) / (slope * slope - (miss * (rise + u.x)) / 2);
        }
        return -u.x * exp(logExpm1(theta * s) / theta);
      },
      kendallFunction: (t) => t.p * (1 + t.x / theta),
    };
  },
};
