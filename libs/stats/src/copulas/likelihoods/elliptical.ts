/** Log-likelihoods of the Gaussian and Student families with their derivatives in ρ. */
import { scratchArrays } from '../../numeric/scratch.js';
import { logGamma } from '../../special/index.js';
import { fillStudentScores } from '../families/student-scores.js';
import type { Levels } from '../levels.js';
import type { Slopes } from './newton.js';

const { asin, log, PI } = Math;

/** A running product is turned into a logarithm beyond this, which leaves room for any score. */
const LARGE = 1e70;

const borrow = scratchArrays(2);

/** The sums of the squared sum and the squared difference of the normal scores. */
function scoreSquares({ normalScores: x }: Levels, { normalScores: y }: Levels) {
  let along = 0;
  let across = 0;
  for (let i = 0; i < x.length; i++) {
    along += (x[i] + y[i]) * (x[i] + y[i]);
    across += (x[i] - y[i]) * (x[i] - y[i]);
  }
  return { along, across };
}

/** The correlation of the normal scores about zero. */
export function scoreCorrelation(u: Levels, v: Levels): number {
  const { along, across } = scoreSquares(u, v);
  return (along - across) / (along + across) || 0;
}

/** Kendall's τ of an elliptical copula. */
export function tauOfCorrelation(rho: number): number {
  return (2 * asin(rho)) / PI;
}

export function gaussianCurve(u: Levels, v: Levels): (rho: number) => Slopes {
  const { along, across } = scoreSquares(u, v);
  const n = u.p.length;
  return (rho) => {
    const [more, less] = [1 + rho, 1 - rho];
    return {
      value: (rho / 4) * (along / more - across / less) - (n / 2) * log(more * less),
      slope: (along / more ** 2 - across / less ** 2) / 4 + (n * rho) / (more * less),
      bend:
        (n * (1 + rho * rho)) / (more * less) ** 2 - (along / more ** 3 + across / less ** 3) / 2,
    };
  };
}

/** The part of the Student copula's log-density that depends on ν alone. */
export function studentLogConstant(nu: number): number {
  return 2 * (logGamma(nu / 2) - logGamma((nu + 1) / 2)) + log(nu / 2);
}

/**
 * At a fixed ν, with Q = ν(1 − ρ²) + x² + y² − 2ρxy. The derivatives need no logarithm, so the
 * search in ρ is cheap beside the scores. The curve is good only until the next is made.
 */
export function studentCurve(u: Levels, v: Levels, nu: number): (rho: number) => Slopes {
  const n = u.p.length;
  const [x, y] = borrow(n);
  fillStudentScores(u.normalScores, nu, x);
  fillStudentScores(v.normalScores, nu, y);
  const margins = sumLogShifted(x, nu) + sumLogShifted(y, nu) - 2 * n * log(nu);
  const constant = n * (studentLogConstant(nu) + (nu / 2 + 1) * log(nu)) + ((nu + 1) / 2) * margins;

  return (rho) => {
    const rest = (1 - rho) * (1 + rho);
    let value = 0;
    let product = 1;
    let pull = 0;
    let bend = 0;
    for (let i = 0; i < n; i++) {
      const residual = x[i] - rho * y[i];
      const q = residual * residual + rest * (nu + y[i] * y[i]);
      const inverse = 1 / q;
      const share = (nu * rho + x[i] * y[i]) * inverse;
      pull += share;
      bend += nu * inverse + 2 * share * share;
      if ((product *= q) > LARGE || product < 1 / LARGE) {
        value += log(product);
        product = 1;
      }
    }
    const weight = n * (nu + 1);
    return {
      value: constant + (weight / 2) * log(rest) - (nu / 2 + 1) * (value + log(product)),
      slope: (nu + 2) * pull - (weight * rho) / rest,
      bend: (nu + 2) * bend - (weight * (1 + rho * rho)) / (rest * rest),
    };
  };
}

/** Σ ln(ν + x²). */
function sumLogShifted(x: Float64Array, nu: number): number {
  let sum = 0;
  let product = 1;
  for (let i = 0; i < x.length; i++) {
    if ((product *= nu + x[i] * x[i]) > LARGE) {
      sum += log(product);
      product = 1;
    }
  }
  return sum + log(product);
}
