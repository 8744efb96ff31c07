import { integrate } from '../../numeric/index.js';
import { softplus } from '../../special/softplus.js';
import { NEGLIGIBLE, theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';
import { frankCurve } from '../likelihoods/archimedean.js';
import { climbStrength } from '../likelihoods/newton.js';
import { logExpm1 } from '../log-space.js';
import { independenceKernel } from './independence.js';

const { abs, exp, expm1, log, log1p, max, min, sign } = Math;

const STRONGEST = 600;

/**
 * Frank copula: dependence of either sign, with independent tails. θ = 0 is independence.
 *
 *   C(u, v) = −ln(1 + (e^−θu − 1)(e^−θv − 1)/(e^−θ − 1))/θ
 *
 * Nelsen (2006), An Introduction to Copulas, family 4.2.5.
 */
export const frank: CopulaFamily = {
  name: 'frank',
  label: 'Frank',
  parameters: [theta(-STRONGEST, STRONGEST)],
  tauRange: [-1, 1],
  rotations: [0],
  reflect: ([theta]) => [0 - theta],
  tau([theta]) {
    const k = abs(theta);
    if (k < 0.1) return theta * (1 / 9 - k ** 2 / 900 + k ** 4 / 52920 - k ** 6 / 2721600);
    const debye = integrate((t) => t / expm1(t), 0, min(k, 50)) / k;
    return sign(theta) * (1 - (4 * (1 - debye)) / k);
  },
  maximize(u, v, tau, start) {
    // The slope at independence gives the sign of θ.
    let slope = 0;
    for (let i = 0; i < u.p.length; i++) slope += (u.p[i] - 0.5) * (v.p[i] - 0.5);
    const from = abs(start?.[0] ?? (tau * (9 - abs(tau))) / (1 - tau * tau));
    const curve = frankCurve(slope < 0 ? u.mirrored : u, v);
    const { at, value } = climbStrength(curve, from, STRONGEST);
    return { parameters: [slope < 0 ? 0 - at : at], logLikelihood: value };
  },
  kernel([theta]) {
    const k = abs(theta);
    if (k < NEGLIGIBLE) return independenceKernel;
    const span = -expm1(-k);
    const logScale = log(k * span);
    // Negative dependence is the positive kind with u reversed.
    const aligned = (u: Level) => (theta > 0 ? u.p : u.q);
    /** The denominator of the density over its largest term: a sum with no cancellation. */
    const denominator = (high: number, gap: number) =>
      -expm1(-k * high) - exp(-k * gap) * expm1(-k * (1 - high));
    return {
      cdf({ p: u }, { p: v }) {
        if (theta < 0) return softplus(logExpm1(k * u) + logExpm1(k * v) - logExpm1(k)) / k;
        const product = (expm1(-k * u) / span) * expm1(-k * v);
        if (product < 0.5) return -log1p(-product) / k;
        return min(u, v) - log(denominator(max(u, v), abs(u - v)) / span) / k;
      },
      logPdf(u, v) {
        const gap = abs(aligned(u) - v.p);
        return logScale - k * gap - 2 * log(denominator(max(aligned(u), v.p), gap));
      },
      logConditional: (u, v) =>
        -softplus(k * (aligned(u) - v.p) + log(expm1(-k * v.q) / expm1(-k * v.p))),
      logQuantile: (u, { p, q }) =>
        log(log1p((p * span) / (p * exp(-k) + q * exp(-k * aligned(u)))) / k),
      kendallFunction(t) {
        const whole = expm1(-theta);
        const rest = exp(-theta * t.p) * (expm1(-theta * t.q) / whole);
        const generator =
          rest < 0.5 ? -log1p(-rest) : log(abs(whole)) - log(abs(expm1(-theta * t.p)));
        return t.p + (generator * expm1(theta * t.p)) / theta;
      },
    };
  },
};
