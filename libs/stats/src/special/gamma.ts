import { LOG_SQRT_TWO_PI } from './normal.js';

const { log } = Math;

/** From here on the asymptotic series below are exact to rounding; recurrences lead up to it. */
export const ASYMPTOTIC_FROM = 10;

/** ln Γ(x) less Stirling's formula, for x ≥ `ASYMPTOTIC_FROM`. */
export function stirlingRemainder(x: number): number {
  const s = 1 / (x * x);
  const tail = 1 / 1680 - s * (1 / 1188 - s * (691 / 360360 - s / 156));
  return (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * tail))) / x;
}

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  if (!(x > 0)) return x === 0 ? Infinity : NaN;
  let product = 1;
  let y = x;
  while (y < ASYMPTOTIC_FROM) product *= y++;
  return (y - 0.5) * log(y) - y + LOG_SQRT_TWO_PI + stirlingRemainder(y) - log(product);
}

/** ψ(x), the slope of ln Γ, for x > 0. */
export function digamma(x: number): number {
  if (!(x > 0)) return NaN;
  let shift = 0;
  let y = x;
  while (y < ASYMPTOTIC_FROM) shift += 1 / y++;
  const s = 1 / (y * y);
  const tail = 1 / 240 - s * (1 / 132 - s * (691 / 32760 - s / 12));
  return log(y) - 0.5 / y - s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s * tail))) - shift;
}

/** ψ′(x) for x > 0. */
export function trigamma(x: number): number {
  if (!(x > 0)) return NaN;
  let shift = 0;
  let y = x;
  for (; y < ASYMPTOTIC_FROM; y++) shift += 1 / (y * y);
  const s = 1 / (y * y);
  const tail = 1 / 30 - s * (5 / 66 - s * (691 / 2730 - (s * 7) / 6));
  return shift + 0.5 * s + (1 + s * (1 / 6 - s * (1 / 30 - s * (1 / 42 - s * tail)))) / y;
}
