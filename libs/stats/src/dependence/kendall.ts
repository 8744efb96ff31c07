import { normalCdf } from '../special/index.js';
import { lowerLeftCounter } from './empirical-copula.js';
import { highestRanks } from './ranks.js';

const { abs, min, sqrt } = Math;

/** Untied samples shorter than this get the exact p-value, as in R's `cor.test`. */
const EXACT_BELOW = 50;

/** Kendall's τ-b, in O(n log n). It is 0 where a column is constant. */
export function kendallTau(x: ArrayLike<number>, y: ArrayLike<number>): number {
  return comparePairs(x, y).tau;
}

/** τ-b and its two-sided p-value; the normal approximation allows for ties (Kendall 1970). */
export function kendallTest(x: ArrayLike<number>, y: ArrayLike<number>) {
  const n = x.length;
  const { tau, score, xTies, yTies } = comparePairs(x, y);
  if (n < EXACT_BELOW && xTies.pairs + yTies.pairs === 0) {
    return { estimate: tau, pValue: exactPValue(n, score) };
  }
  const orderedPairs = n * (n - 1);
  const variance =
    (orderedPairs * (2 * n + 5) - xTies.spread - yTies.spread) / 18 +
    (2 * xTies.pairs * yTies.pairs) / orderedPairs +
    (xTies.triples * yTies.triples) / (9 * orderedPairs * (n - 2));
  return { estimate: tau, pValue: 2 * normalCdf(-abs(score) / sqrt(variance)) };
}

/** `score` is the number of concordant pairs less the number of discordant ones. */
export function comparePairs(x: ArrayLike<number>, y: ArrayLike<number>) {
  const n = x.length;
  const [xRanks, yRanks] = [highestRanks(x), highestRanks(y)];
  const [xTies, yTies] = [summariseTies(xRanks), summariseTies(yRanks)];
  const count = lowerLeftCounter(n);
  const total = (counts: Uint32Array) => counts.reduce((sum, value) => sum + value, 0);
  const reversed = yRanks.map((rank) => n - rank + yTies.sizes[rank]);
  // Tied pairs count equally in both totals, and so cancel.
  const score = total(count(xRanks, yRanks)) - total(count(xRanks, reversed));
  const pairs = (n * (n - 1)) / 2;
  const tau = score === 0 ? 0 : score / sqrt((pairs - xTies.pairs) * (pairs - yTies.pairs));
  return { tau, score, xTies, yTies };
}

function summariseTies(ranks: Uint32Array) {
  const sizes = new Uint32Array(ranks.length + 1);
  for (const rank of ranks) sizes[rank]++;
  let [pairs, triples, spread] = [0, 0, 0];
  for (const size of sizes) {
    pairs += (size * (size - 1)) / 2;
    triples += size * (size - 1) * (size - 2);
    spread += size * (size - 1) * (2 * size + 5);
  }
  return { sizes, pairs, triples, spread };
}

/** From the distribution of the number of inversions in a random order of n items. */
function exactPValue(n: number, score: number): number {
  const inversions = ((n * (n - 1)) / 2 - abs(score)) / 2;
  const chances = new Float64Array(inversions + 1);
  chances[0] = 1;
  for (let items = 2; items <= n; items++) {
    for (let k = inversions; k >= 0; k--) {
      for (let added = min(k, items - 1); added > 0; added--) chances[k] += chances[k - added];
      chances[k] /= items;
    }
  }
  return min(1, 2 * chances.reduce((sum, chance) => sum + chance));
}
