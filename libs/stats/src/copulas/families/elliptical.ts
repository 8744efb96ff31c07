import { integrate } from '../../numeric/index.js';
import type { CopulaFamily, CopulaParameter } from '../family.js';
import type { Level } from '../level.js';
import { tauOfCorrelation } from '../likelihoods/elliptical.js';

const { atanh, exp, log, max, min, PI } = Math;

export const correlation: CopulaParameter = {
  name: 'rho',
  symbol: 'ρ',
  min: -0.9999,
  max: 0.9999,
  scale: 'atanh',
};

/** What the Gaussian and Student families have in common. */
export const elliptical: Pick<CopulaFamily, 'tauRange' | 'rotations' | 'tau' | 'reflect'> = {
  tauRange: [-1, 1],
  rotations: [0],
  tau: ([rho]) => tauOfCorrelation(rho),
  reflect: ([rho, ...rest]) => [0 - rho, ...rest],
};

/**
 * The cdf of an elliptical copula, by Plackett's identity: its value at correlation −1, plus the
 * integral of its derivative in the correlation. Nothing is subtracted, so small values keep their
 * relative accuracy.
 *
 * `score` is the margin's quantile. `logRadialTail` is ln P(R² > d) for the spherical radius R.
 */
export function ellipticalCdf(
  rho: number,
  score: (level: Level) => number,
  logRadialTail: (squaredRadius: number) => number,
) {
  const end = atanh(rho);
  return (u: Level, v: Level, tolerance = 1e-9): number => {
    const x = score(u);
    const y = score(v);
    const along = (x + y) ** 2 / 4;
    const across = (x - y) ** 2 / 4;
    // In w = atanh(correlation) the integrand is log-concave, with s = eʷ.
    const logTail = (s: number) => logRadialTail((1 + s * s) * (along / (s * s) + across));
    const integrand = (w: number) => {
      const s = exp(w);
      return exp(logTail(s)) / (s + 1 / s);
    };

    const depth = 4 - log(tolerance);
    let start = min(end, 0);
    for (let step = 0.25, peak = -Infinity; ; start -= step, step *= 1.3) {
      const height = logTail(exp(start)) + start;
      if (!(height > peak - depth)) break;
      peak = max(peak, height);
    }
    return max(0, u.p * v.p - u.q * v.q) + integrate(integrand, start, end, tolerance) / PI;
  };
}
