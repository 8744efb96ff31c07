import { integrate } from '../../numeric/index.js';
import type { CopulaFamily, Kernel } from '../family.js';
import { logAddExp } from '../log-space.js';
import { independenceKernel } from './independence.js';

const { exp, expm1, max, min } = Math;

/** Below this θ both families differ from independence by less than the smallest level. */
const INDEPENDENT_BELOW = 1e-3;

/**
 * A symmetric extreme-value copula is exp(−ℓ(x, y)) with x = −ln u and y = −ln v, where
 * ℓ = x ∂ℓ/∂x + y ∂ℓ/∂y. Its derivatives depend on r = ln(x/y) alone.
 */
interface StableTail {
  /** ln ∂ℓ/∂x. At −r it is ln ∂ℓ/∂y. */
  logSlope(r: number): number;
  /** ln(−y ∂²ℓ/∂x∂y). */
  logCurvature(r: number): number;
}

/** The formulas of a family that is independence at θ = 0, and whose slopes turn within r ≈ 1/θ. */
export function extremeValueFormulas(
  tailAt: (theta: number) => StableTail,
): Pick<CopulaFamily, 'kernel' | 'tau' | 'tailDependence'> {
  return {
    kernel: ([theta]) =>
      theta < INDEPENDENT_BELOW ? independenceKernel : kernel(tailAt(theta), theta),
    tau: ([theta]) => (theta < INDEPENDENT_BELOW ? 0 : tau(tailAt(theta), theta)),
    tailDependence: ([theta]) => ({
      lower: 0,
      upper: theta < INDEPENDENT_BELOW ? 0 : -2 * expm1(tailAt(theta).logSlope(0)),
    }),
  };
}

function kernel(tail: StableTail, theta: number): Kernel {
  const { logSlope, logCurvature } = tail;
  let knownTau: number | undefined;
  return {
    cdf(u, v) {
      const r = u.logX - v.logX;
      return exp(-u.x * exp(logSlope(r)) - v.x * exp(logSlope(-r)));
    },
    logPdf(u, v) {
      const r = u.logX - v.logX;
      const inX = logSlope(r);
      const inY = logSlope(-r);
      return logAddExp(inX + inY, logCurvature(r) - v.logX) - u.x * expm1(inX) - v.x * expm1(inY);
    },
    logConditional(u, v) {
      const r = u.logX - v.logX;
      const inX = logSlope(r);
      return min(0, inX - u.x * expm1(inX) - v.x * exp(logSlope(-r)));
    },
    kendallFunction: (t) => t.p * (1 + (1 - (knownTau ??= tau(tail, theta))) * t.x),
  };
}

/** τ = 1 − 4∬ ∂C/∂u ∂C/∂v, which reduces to one integral over r. */
function tau({ logSlope }: StableTail, theta: number): number {
  const integrand = (r: number) => {
    const share = exp(logSlope(-r) - logSlope(r) - r);
    return share / (1 + share) ** 2;
  };
  return max(0, 1 - 2 * integrate(integrand, 0, 40 / max(1, theta)));
}
