import { clamp } from '../numeric/index.js';
import { mapTriple, type Trivariate, type Triple } from './trivariate.js';

const { max, min } = Math;

const KENDALL_POINTS = 1024;

/** 1 − K(level) = P(C(U, V, W) > level), which only points above the level in all three can add to. */
function kendallExceedance(copula: Trivariate, level: number): number {
  let chance = 0;
  for (const { point, weight } of copula.cover(KENDALL_POINTS, level)) {
    const surely = point[0] + point[1] + point[2] - 2 > level;
    if (weight > 0 && (surely || copula.cdf(point) > level)) chance += weight;
  }
  return chance;
}

/**
 * The chances that an event passes any of three values, all of them, and their critical layer
 * (Salvadori, De Michele and Durante 2011). Each value is given by its own chance of being passed.
 * The Kendall chance is by quasi-Monte Carlo, good to a few per cent of itself at any rarity.
 */
export function trivariateExceedances(copula: Trivariate, chances: Triple<number>) {
  const or = max(1 - copula.cdf(mapTriple(chances, (chance) => 1 - chance)), ...chances);
  const and = copula.survival(chances);
  const kendall = or >= 1 ? 1 : kendallExceedance(copula, 1 - or);
  // An event that passes all three values lies beyond their layer.
  return { or, and, kendall: clamp(kendall, min(and, or), or) };
}
