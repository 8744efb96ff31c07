import { integrate } from '../../numeric/index.js';
import { ALL_ROTATIONS, NEGLIGIBLE, theta, type CopulaFamily } from '../family.js';
import { independenceKernel } from './independence.js';

const { exp, log, log1p } = Math;

/** τ = −∫ θe^−2x/(1 + θx) dx over x > 0. */
const tauAt = (theta: number) =>
  0 - integrate((x) => (theta * exp(-2 * x)) / (1 + theta * x), 0, 20);

/**
 * Gumbel–Barnett copula, for weak negative dependence only. θ = 0 is independence.
 *
 *   C(u, v) = uv exp(−θxy),  x = −ln u,  y = −ln v
 *
 * Nelsen (2006), An Introduction to Copulas, family 4.2.9.
 */
export const gumbelBarnett: CopulaFamily = {
  name: 'gumbel-barnett',
  label: 'Gumbel–Barnett',
  parameters: [theta(0, 1)],
  tauRange: [tauAt(1), 0],
  rotations: ALL_ROTATIONS,
  tau: ([theta]) => tauAt(theta),
  kernel([theta]) {
    if (theta < NEGLIGIBLE) return independenceKernel;
    return {
      cdf: (u, v) => u.p * v.p * exp(-theta * u.x * v.x),
      logPdf: ({ x }, { x: y }) => log(1 - theta + theta * (x + y + theta * x * y)) - theta * x * y,
      logConditional: ({ x }, { x: y }) => log1pLessLinear(theta * y) - y * (1 - theta + theta * x),
      kendallFunction: ({ p, x }) => p * (1 + ((1 + theta * x) * log1p(theta * x)) / theta),
    };
  },
};

/** ln(1 + t) − t. */
function log1pLessLinear(t: number): number {
  return t < 1e-3 ? -t * t * (1 / 2 - t * (1 / 3 - t * (1 / 4 - t / 5))) : log1p(t) - t;
}
