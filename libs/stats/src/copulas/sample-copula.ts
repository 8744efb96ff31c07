import type { Random } from '../random/index.js';
import { clamp } from '../numeric/index.js';
import type { Copula } from './copula.js';

const SMALLEST_ABOVE_ZERO = Number.MIN_VALUE;
const LARGEST_BELOW_ONE = 1 - Number.EPSILON / 2;

/** n pairs drawn from a copula, strictly between 0 and 1. */
export function sampleCopula(
  copula: Copula,
  n: number,
  random: Random,
): { u: Float64Array; v: Float64Array } {
  const [u, v] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    u[i] = random.uniform();
    v[i] = clamp(
      copula.quantileGivenU(u[i], random.uniform()),
      SMALLEST_ABOVE_ZERO,
      LARGEST_BELOW_ONE,
    );
  }
  return { u, v };
}
