import {
  correlationTest,
  findRoot,
  gaussLegendre,
  nearestCorrelation,
  normalQuantile,
} from '@qanat/stats';
import { meanOfKnown } from './gauge-statistics.js';
import type { RainRecord } from './network.js';
import { gaugePairs } from './pair-statistics.js';
import { LEAST_CASES, wetShare, type RainParameters } from './parameters.js';
import { times, type MonthBlock } from './timeline.js';

const { asin, exp, PI, sin, sqrt } = Math;

export const STRONGEST_CORRELATION = 0.9999;

type Chain = Pick<RainParameters, 'p01' | 'p11'>;

const { nodes, weights } = gaussLegendre(16);

/**
 * P(Φ(x) ≤ p, Φ(y) ≤ q) for normals whose correlation is sin(angle), by Sheppard's integral. A fit
 * needs some 200,000 of these to five digits, for which the copula's adaptive rule is too slow.
 */
function jointChance(angle: number): (p: number, q: number) => number {
  const sines = nodes.map((node) => sin((angle * (node + 1)) / 2));
  return (p, q) => {
    if (p === 0 || q === 0) return 0;
    const x = normalQuantile(p);
    const y = normalQuantile(q);
    let sum = 0;
    for (let i = 0; i < sines.length; i++) {
      sum += weights[i] * exp((x * y * sines[i] - (x * x + y * y) / 2) / (1 - sines[i] * sines[i]));
    }
    return p * q + (angle * sum) / (4 * PI);
  };
}

/** The long-run share of days on which two chains are both wet. */
function bothWet(a: Chain, b: Chain, angle: number): number {
  const chance = jointChance(angle);
  const neither = chance(a.p01, b.p01);
  const [first, second, both] = [chance(a.p11, b.p01), chance(a.p01, b.p11), chance(a.p11, b.p11)];
  // Today's chance is linear in yesterday's, and in the long run the two are equal.
  const steady = neither + wetShare(a) * (first - neither) + wetShare(b) * (second - neither);
  return steady / (1 - (both - first - second + neither));
}

/** The correlation of normals at which two chains' wet days have the `observed` correlation. */
export function matchOccurrence(a: Chain, b: Chain, observed: number): number {
  const [shareA, shareB] = [wetShare(a), wetShare(b)];
  const spread = sqrt(shareA * (1 - shareA) * shareB * (1 - shareB));
  if (Number.isNaN(observed) || spread === 0) return NaN;
  const target = shareA * shareB + observed * spread;
  // The correlation of wet days is nearly linear in the arcsine of the normals' correlation.
  const gap = (angle: number) => bothWet(a, b, angle) - target;
  const widest = asin(STRONGEST_CORRELATION);
  return sin(findRoot(gap, observed < 0 ? -widest : 0, observed < 0 ? 0 : widest, 1e-5));
}

/** For each pair, 2 sin(πρ/6) of Spearman's ρ on the days wet at both; NaN if there are too few. */
export function rankedAmountCorrelations({ gauges, wetAbove }: RainRecord, blocks: MonthBlock[]) {
  return gaugePairs(gauges.length).map(([a, b]) => {
    const [x, y]: number[][] = [[], []];
    for (const { from, to } of blocks) {
      for (let day = from; day < to; day++) {
        if (!(gauges[a][day] > wetAbove && gauges[b][day] > wetAbove)) continue;
        x.push(gauges[a][day]);
        y.push(gauges[b][day]);
      }
    }
    const varies = (values: number[]) => values.some((value) => value !== values[0]);
    if (x.length < LEAST_CASES || !varies(x) || !varies(y)) return NaN;
    return 2 * sin((PI * correlationTest(x, y, 'spearman').estimate) / 6);
  });
}

/**
 * Fills in what could not be estimated in lists by slot and then by pair: with the pair's mean over
 * the other months, or else with the mean of the network.
 */
export function fillUnknown(bySlot: number[][]): number[][] {
  const network = meanOfKnown(bySlot.flat()) || 0;
  const byPair = bySlot[0].map((_, pair) => meanOfKnown(bySlot.map((pairs) => pairs[pair])));
  return bySlot.map((pairs) =>
    pairs.map((value, pair) => [value, byPair[pair]].find(Number.isFinite) ?? network),
  );
}

/** The valid correlation matrix nearest to one value for each pair of `count` gauges. */
export function repairPairs(count: number, values: number[]) {
  const matrix = times(count, () => times(count, () => 1));
  gaugePairs(count).forEach(([a, b], pair) => (matrix[a][b] = matrix[b][a] = values[pair]));
  return nearestCorrelation(matrix);
}
