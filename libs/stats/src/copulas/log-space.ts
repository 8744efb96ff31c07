import { softplus } from '../special/softplus.js';

const { exp, expm1, log, log1p, max, min, LN2 } = Math;

/** ln(1 − eᵗ) for t ≤ 0 (Mächler 2012). */
export function log1mExp(t: number): number {
  return t > -LN2 ? log(-expm1(t)) : log1p(-exp(t));
}

/** ln(eᵗ − 1) for t ≥ 0. */
export function logExpm1(t: number): number {
  return t > 36 ? t : log(expm1(t));
}

/** ln(eᵃ + eᵇ). */
export function logAddExp(a: number, b: number): number {
  return max(a, b) + log1p(exp(min(a, b) - max(a, b)));
}

/** ln(1 − (1 + eᵗ)^−power), also where eᵗ underflows. */
export function logPowerComplement(t: number, power: number): number {
  return t < -100 ? t + log(power) : log1mExp(-power * softplus(t));
}
