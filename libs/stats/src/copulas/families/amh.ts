import { ALL_ROTATIONS, theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';

const { abs, log, log1p, LN2 } = Math;

/**
 * Ali–Mikhail–Haq copula, for weak dependence only. θ = 0 is independence.
 *
 *   C(u, v) = uv/(1 − θ(1 − u)(1 − v))
 *
 * Each formula is arranged as a sum of positive terms, so that it holds in the corners at θ = ±1.
 * Nelsen (2006), An Introduction to Copulas, family 4.2.3.
 */
export const amh: CopulaFamily = {
  name: 'amh',
  label: 'Ali–Mikhail–Haq',
  parameters: [theta(-1, 1)],
  tauRange: [(5 - 8 * LN2) / 3, 1 / 3],
  rotations: ALL_ROTATIONS,
  tau([theta]) {
    if (theta === 1) return 1 / 3;
    if (abs(theta) > 0.1) {
      return 1 - (2 * (theta + (1 - theta) ** 2 * log1p(-theta))) / (3 * theta ** 2);
    }
    let series = 0;
    for (let j = 14; j > 0; j--) series = theta * (series + 1 / (j * (j + 1) * (j + 2)));
    return (4 * series) / 3;
  },
  tailDependence: ([theta]) => ({ lower: theta === 1 ? 0.5 : 0, upper: 0 }),
  kernel([theta]) {
    const [less, more] = [1 - theta, 1 + theta];
    const denominator = (u: Level, v: Level) => u.p + u.q * (v.p + less * v.q);
    return {
      cdf: (u, v) => (u.p * v.p) / denominator(u, v),
      logPdf: (u, v) =>
        log(less * (less * u.q * v.q + u.p * v.q + u.q * v.p) + more * u.p * v.p) -
        3 * log(denominator(u, v)),
      logConditional(u, v) {
        const below = v.p * (v.p + less * v.q);
        const above = v.q * (v.q * (u.p + less * u.q) ** 2 + v.p * (less * u.q + more * u.p));
        return -log1p(above / below);
      },
      kendallFunction({ p, q }) {
        const generator = less === 0 ? q / p : log1p((less * q) / p) / less;
        return p + generator * p * (p + less * q);
      },
    };
  },
};
