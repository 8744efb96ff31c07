import { integrate } from '../../numeric/index.js';
import { theta, type CopulaFamily } from '../family.js';
import type { Level } from '../level.js';

const { abs, atan2, cos, log, log1p, sin, sqrt, PI } = Math;

/**
 * Plackett copula: θ is the odds ratio of every 2 × 2 cut of the square. θ = 1 is independence.
 *
 *   C(u, v) = (S − R)/(2(θ − 1)),  S = 1 + (θ − 1)(u + v),  R² = S² − 4θ(θ − 1)uv
 *
 * Nelsen (2006), An Introduction to Copulas, section 3.3.1.
 */
export const plackett: CopulaFamily = {
  name: 'plackett',
  label: 'Plackett',
  parameters: [theta(1 / 2 ** 17, 2 ** 17, 'log')],
  tauRange: [-1, 1],
  rotations: [0],
  reflect: ([theta]) => [1 / theta],
  tau: ([theta]) => plackettTau(theta),
  kernel([theta]) {
    /** S − 2θv, whose square plus 4θv(1 − v) is R². */
    const lean = (u: Level, v: Level) => u.q * v.q - u.p * v.p + theta * (u.p * v.q - u.q * v.p);
    const root = (u: Level, v: Level) => sqrt(lean(u, v) ** 2 + 4 * theta * v.p * v.q);
    return {
      cdf(u, v) {
        const sum = u.q * v.q - u.p * v.p + theta * (u.p + v.p);
        return sum > 0
          ? (2 * theta * u.p * v.p) / (sum + root(u, v))
          : (sum - root(u, v)) / (2 * (theta - 1));
      },
      logPdf: (u, v) =>
        log((theta * (u.p * v.p + u.q * v.q + theta * (u.p * v.q + u.q * v.p))) / root(u, v) ** 3),
      logConditional(u, v) {
        const odds = (root(u, v) + abs(lean(u, v))) ** 2 / (4 * theta * v.p * v.q);
        return -log1p(lean(u, v) > 0 ? odds : 1 / odds);
      },
    };
  },
};

/** τ = 1 − 4∬ ∂C/∂u ∂C/∂v, with the integral over v in closed form and u = sin² of an angle. */
function plackettTau(theta: number): number {
  const logTheta = log(theta);
  // The closed form cancels near independence, where two terms of the series are enough.
  if (abs(logTheta) < 0.03) return (2 * logTheta) / 9 - (2 * logTheta ** 3) / 675;
  const excess = theta - 1;
  const ratio = (theta + 1) / excess;
  const overV = (angle: number) => {
    const [u, q] = [sin(angle) ** 2, cos(angle) ** 2];
    const width = 2 * sqrt(theta * u * q);
    const start = q - theta * u;
    const turn = atan2(excess * width, width ** 2 + start * (start + excess));
    const growth = log1p((excess * (q - u)) / (1 + excess * u));
    const area = ratio * (excess - width * turn) - (1 + excess * u + ratio * start) * growth;
    return (area / excess) * sin(2 * angle);
  };
  return 2 * integrate(overV, 0, PI / 4);
}
