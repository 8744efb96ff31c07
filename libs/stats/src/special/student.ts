import { betaFraction, logBeta } from './beta.js';
import { normalQuantile } from './normal.js';

const { abs, exp, expm1, log, log1p, max, min, sqrt } = Math;

/** t times the density at t, for t ≥ 0. */
function kernelAt(t: number, nu: number): number {
  const square = t * t;
  if (square === Infinity) return exp(nu * log(sqrt(nu) / t) - logBeta(nu / 2, 0.5));
  return (t / sqrt(nu + square)) * exp(-0.5 * nu * log1p(square / nu) - logBeta(nu / 2, 0.5));
}

/** P(T > t) for t ≥ 0. */
function upperTail(t: number, nu: number, kernel: number): number {
  const square = t * t;
  return square * (nu + 2) > 3 * nu
    ? 0.5 * kernel * betaFraction(nu / 2, 0.5, nu / (nu + square))
    : 0.5 - 0.5 * kernel * betaFraction(0.5, nu / 2, square / (nu + square));
}

/** The cdf of Student's t with ν > 0 degrees of freedom, whole or not. */
export function studentCdf(t: number, nu: number): number {
  const distance = abs(t);
  const tail = upperTail(distance, nu, kernelAt(distance, nu));
  return t < 0 ? tail : 1 - tail;
}

/** A start for the t > 0 with the given upper tail. */
function quantileGuess(tail: number, nu: number): number {
  // Far out the tail is a power law in x = ν/(ν + t²).
  const x = exp((2 * (log(nu * tail) + logBeta(nu / 2, 0.5))) / nu);
  if (x < 0.3) return sqrt(nu * (1 / x - (nu + 1) / (nu + 2)));
  // Elsewhere (ν − ½) ln(1 + t²/ν) is nearly the square of a normal variable.
  const z = normalQuantile(tail);
  const weight = max(nu - 0.5, 0.5);
  const corrected = z * (1 + (z * z + 3) / (48 * weight * weight));
  return sqrt(nu * expm1((corrected * corrected) / weight));
}

/** The inverse of `studentCdf`, by Halley's method on ln P(T > t) against ln t. */
export function studentQuantile(p: number, nu: number): number {
  if (p === 0.5) return 0;
  const side = p < 0.5 ? -1 : 1;
  const tail = min(p, 1 - p);
  if (tail <= 0) return side * Infinity;
  let t = quantileGuess(tail, nu);
  for (let iteration = 0; iteration < 50; iteration++) {
    const kernel = kernelAt(t, nu);
    const reached = upperTail(t, nu, kernel);
    if (reached === 0) break;
    const slope = -kernel / reached;
    const newton = log(tail / reached) / slope;
    const bend = 1 - (nu + 1) / (1 + nu / (t * t)) - slope;
    const step = newton / max(0.5, 1 + 0.5 * newton * bend);
    t *= exp(step);
    if (!(abs(step) > 2e-5)) break;
  }
  return side * t;
}
