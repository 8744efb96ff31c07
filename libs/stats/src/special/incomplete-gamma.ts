import { ASYMPTOTIC_FROM, logGamma, stirlingRemainder } from './gamma.js';
import { LOG_SQRT_TWO_PI, normalCdf, normalPdf, normalQuantile } from './normal.js';

const { abs, exp, log, log1p, max, min, sign, sqrt } = Math;

/** The series need about √shape terms, so beyond this shape an expansion takes over. */
const HUGE_SHAPE = 2e4;

/** r − 1 − ln r for r = x/centre, without the cancellation near r = 1. */
export function excessOverLog(x: number, centre: number): number {
  const d = (x - centre) / centre;
  if (d < -0.5) return d - log(x / centre);
  if (abs(d) > 0.01) return d - log1p(d);
  const tail = 1 / 5 - d * (1 / 6 - d * (1 / 7 - d * (1 / 8 - d / 9)));
  return d * d * (1 / 2 - d * (1 / 3 - d * (1 / 4 - d * tail)));
}

// Callers evaluate one shape at many points, so its constant is kept from call to call.
const memo = { shape: NaN, constant: NaN };

/** ln(xᵃ e⁻ˣ / Γ(a)): the log-density of ln X for a standard gamma variable X. */
export function logGammaKernel(shape: number, x: number): number {
  const large = shape >= ASYMPTOTIC_FROM;
  if (shape !== memo.shape) {
    memo.shape = shape;
    memo.constant = large
      ? 0.5 * log(shape) - LOG_SQRT_TWO_PI - stirlingRemainder(shape)
      : -logGamma(shape);
  }
  if (!large) return memo.constant + shape * log(x) - x;
  return memo.constant - shape * excessOverLog(x, shape);
}

/** P(a, x) over the kernel. */
function lowerSeries(shape: number, x: number): number {
  let term = 1 / shape;
  let sum = term;
  for (let divisor = shape + 1; term > sum * 1e-16; divisor++) {
    term *= x / divisor;
    sum += term;
  }
  return sum;
}

/** Q(a, x) over the kernel: Legendre's continued fraction, summed by Steed's method. */
function upperFraction(shape: number, x: number): number {
  let denominator = x + 1 - shape;
  let ratio = 1 / denominator;
  let term = ratio;
  let sum = term;
  for (let i = 1; abs(term) > sum * 1e-16; i++) {
    denominator += 2;
    const coupling = i * (shape - i) * ratio;
    ratio = 1 / (denominator + coupling);
    term *= -coupling * ratio;
    sum += term;
  }
  return sum;
}

/** Two terms of the uniform expansion of Temme (1979), SIAM J. Math. Anal. 10, 757–766. */
function hugeShapeTail(shape: number, x: number, upper: boolean): number {
  const d = (x - shape) / shape;
  const eta = sign(d) * sqrt(2 * excessOverLog(x, shape));
  const central = abs(eta) < 0.01;
  const first = central ? -1 / 3 + eta * (1 / 12 - eta * (2 / 135 - eta / 864)) : 1 / d - 1 / eta;
  const second = central
    ? -1 / 540 - eta * (1 / 288 - eta / 378)
    : 1 / eta ** 3 - 1 / d ** 3 - 1 / d ** 2 - 1 / (12 * d);
  const z = eta * sqrt(shape);
  const correction = (normalPdf(z) * (first + second / shape)) / sqrt(shape);
  return upper ? normalCdf(-z) + correction : normalCdf(z) - correction;
}

function gammaTail(shape: number, x: number, upper: boolean): number {
  if (x <= 0) return upper ? 1 : 0;
  if (x === Infinity) return upper ? 0 : 1;
  if (shape > HUGE_SHAPE) return hugeShapeTail(shape, x, upper);
  const kernel = exp(logGammaKernel(shape, x));
  // The fraction is slow for small x, where the series loses at most two digits of Q.
  if (x < shape + 1 || (x < 4 && shape > 0.3)) {
    const below = min(1, kernel * lowerSeries(shape, x));
    return upper ? 1 - below : below;
  }
  const above = kernel * upperFraction(shape, x);
  return upper ? above : 1 - above;
}

/** The regularized lower incomplete gamma function: the cdf of a gamma variable of scale 1. */
export function gammaP(shape: number, x: number): number {
  return gammaTail(shape, x, false);
}

/** 1 − `gammaP`, accurate far in the upper tail. */
export function gammaQ(shape: number, x: number): number {
  return gammaTail(shape, x, true);
}

export function chiSquareSurvival(x: number, degreesOfFreedom: number): number {
  return gammaQ(degreesOfFreedom / 2, x / 2);
}

/** The larger of Wilson and Hilferty's cube and the power law that holds near zero. */
function quantileGuess(shape: number, tail: number, upper: boolean): number {
  const z = upper ? -normalQuantile(tail) : normalQuantile(tail);
  const root = 1 - 1 / (9 * shape) + z / (3 * sqrt(shape));
  const cube = shape * root * root * root;
  if (shape > 1 && root > 0.6) return cube;
  const power = exp(((upper ? log1p(-tail) : log(tail)) + logGamma(shape + 1)) / shape);
  return max(cube, power * (1 + power / (shape + 1)));
}

/** Halley's method on the logarithm of the smaller tail, which is concave in ln x. */
function invertTail(shape: number, tail: number, upper: boolean): number {
  if (tail <= 0) return upper ? Infinity : 0;
  let x = quantileGuess(shape, tail, upper);
  if (x < 1e-300) return x;
  const tolerance = 1e-5 / sqrt(1 + shape);
  for (let iteration = 0; iteration < 100; iteration++) {
    const reached = gammaTail(shape, x, upper);
    if (reached === 0) {
      x = (7 * x + shape) / 8;
      continue;
    }
    const slope = (upper ? -1 : 1) * (exp(logGammaKernel(shape, x)) / reached);
    const newton = log(tail / reached) / slope;
    const step = newton / max(0.5, 1 + 0.5 * newton * (shape - x - slope));
    x *= exp(min(step, 3));
    if (!(abs(step) > tolerance)) break;
  }
  return x;
}

/** The x at which `gammaP(shape, x)` is p. */
export function gammaPInverse(shape: number, p: number): number {
  return p > 0.5 ? invertTail(shape, 1 - p, true) : invertTail(shape, p, false);
}

/** The x at which `gammaQ(shape, x)` is q. */
export function gammaQInverse(shape: number, q: number): number {
  return q > 0.5 ? invertTail(shape, 1 - q, false) : invertTail(shape, q, true);
}
