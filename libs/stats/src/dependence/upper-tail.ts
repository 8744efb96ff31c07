import { clamp } from '../numeric/index.js';
import { mean } from '../sample/index.js';
import { sortRows } from './ranks.js';

const { abs, exp, log } = Math;

/**
 * The Capéraà–Fougères–Genest estimate of upper tail dependence from pseudo-observations (Frahm,
 * Junker and Schmidt 2005). It takes the copula to be near an extreme-value one, so it is positive
 * for any positive dependence.
 */
export function upperTailCfg(u: ArrayLike<number>, v: ArrayLike<number>): number {
  const [first, second] = sortRows(u, v);
  const gaps = first.map((value, i) => abs(log(log(value) / log(second[i]))));
  return clamp(2 - exp(mean(gaps) / 2), 0, 1);
}
