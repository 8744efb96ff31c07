import { digamma } from '../../special/index.js';
import { softplus } from '../../special/softplus.js';
import { ALL_ROTATIONS, theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';
import { joeCurve } from '../likelihoods/archimedean.js';
import { climbStrength } from '../likelihoods/newton.js';
import { log1mExp } from '../log-space.js';

const { abs, exp, expm1, log, log1p, max, min, PI } = Math;

const TRIGAMMA_AT_2 = PI ** 2 / 6 - 1;
const TETRAGAMMA_AT_2 = -0.4041138063191886;

const STRONGEST = 200;

/**
 * Joe copula, with dependence gathered in the upper tail. θ = 1 is independence.
 *
 *   C(u, v) = 1 − (a + b − ab)^(1/θ),  a = (1 − u)^θ,  b = (1 − v)^θ
 *
 * Joe (2014), Dependence Modeling with Copulas, section 4.7.
 */
export const joe: CopulaFamily = {
  name: 'joe',
  label: 'Joe',
  parameters: [theta(1, STRONGEST)],
  tauRange: [0, 1],
  rotations: ALL_ROTATIONS,
  tau([theta]) {
    if (theta === 1) return 0;
    const shift = 2 / theta - 1;
    const slope =
      abs(shift) < 3e-5
        ? TRIGAMMA_AT_2 + (TETRAGAMMA_AT_2 * shift) / 2
        : (digamma(2 + shift) - digamma(2)) / shift;
    return 1 - (2 * slope) / theta;
  },
  tailDependence: ([theta]) => ({ lower: 0, upper: 2 - 2 ** (1 / theta) }),
  maximize(u, v, tau, start) {
    const from = start ? start[0] - 1 : (1.25 * tau) / (1 - tau);
    const { at, value } = climbStrength(joeCurve(u, v), from, STRONGEST - 1);
    return { parameters: [1 + at], logLikelihood: value };
  },
  kernel([theta]) {
    const strength = theta - 1;
    /** ln(a + b − ab), also where a and b underflow. */
    const logUnion = (u: Level, v: Level) => {
      const high = theta * max(u.logQ, v.logQ);
      const low = theta * min(u.logQ, v.logQ);
      return high + log1p(-exp(low - high) * expm1(high));
    };
    return {
      cdf(u, v) {
        const neither = expm1(theta * u.logQ) * expm1(theta * v.logQ);
        return -expm1((neither < 0.5 ? log1p(-neither) : logUnion(u, v)) / theta);
      },
      logPdf(u, v) {
        const union = logUnion(u, v);
        return (1 / theta - 2) * union + strength * (u.logQ + v.logQ) + log(strength + exp(union));
      },
      logConditional: (u, v) =>
        log1mExp(theta * v.logQ) -
        (strength / theta) * softplus(theta * (v.logQ - u.logQ) + log1mExp(theta * u.logQ)),
      kendallFunction(t) {
        const logA = max(theta * t.logQ, -100);
        return t.p - (t.q * log1mExp(logA) * expm1(-logA)) / theta;
      },
    };
  },
};
