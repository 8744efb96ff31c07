import { theta, type CopulaFamily } from '../family.js';

const { log, log1p } = Math;

/**
 * Farlie–Gumbel–Morgenstern copula, for weak dependence only. θ = 0 is independence.
 *
 *   C(u, v) = uv(1 + θ(1 − u)(1 − v))
 *
 * Each formula is arranged as a sum of positive terms, so that it holds in the corners at θ = ±1.
 * Nelsen (2006), An Introduction to Copulas, example 3.12.
 */
export const fgm: CopulaFamily = {
  name: 'fgm',
  label: 'Farlie–Gumbel–Morgenstern',
  parameters: [theta(-1, 1)],
  tauRange: [-2 / 9, 2 / 9],
  rotations: [0],
  reflect: ([theta]) => [0 - theta],
  tau: ([theta]) => (2 * theta) / 9,
  kernel([theta]) {
    const [less, more] = [1 - theta, 1 + theta];
    return {
      cdf: (u, v) => u.p * v.p * (u.p + u.q * (v.p + more * v.q)),
      logPdf: (u, v) => log(more * (u.p * v.p + u.q * v.q) + less * (u.p * v.q + u.q * v.p)),
      logConditional(u, v) {
        const below = v.p * (v.p + v.q * (more * u.q + less * u.p));
        const above = v.q * (v.q + v.p * (less * u.q + more * u.p));
        return -log1p(above / below);
      },
    };
  },
};
