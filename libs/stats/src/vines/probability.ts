import { mean } from '../sample/index.js';
import { samplingOrder } from './conditionals.js';
import { sampleInBox, type Box, type WeightedPoints } from './evaluate.js';
import type { VineModel } from './vine.js';

const { abs, sqrt } = Math;

const DEFAULT_POINTS = 4096;
const SHARED_POINTS = 16_384;
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67];

/** The joint cdf at one point, by quasi-Monte Carlo: the same at every call, good to about 10⁻⁴. */
export function vineCdf(model: VineModel, point: readonly number[], points?: number): number {
  return vineProbability(
    model,
    point.map((p) => [0, p]),
    points,
  );
}

/** The probability of a box. Its relative error stays small far out in the tails. */
export function vineProbability(model: VineModel, box: Box, points = DEFAULT_POINTS): number {
  if (box.some((side) => side && side[1] <= side[0])) return 0;
  return mean(coverBox(model, box, points).weights);
}

/** The joint cdf at many rows at once, to about 10⁻³, from one evenly spread sample. */
export function vineCdfAtRows(model: VineModel, rows: readonly Float64Array[]): Float64Array {
  return weightAtOrBelow(coverBox(model, [], SHARED_POINTS), rows).map(
    (sum) => sum / SHARED_POINTS,
  );
}

/** For each of `rows`, the weight of the points that are at most as large in every variable. */
export function weightAtOrBelow(
  { columns, weights }: WeightedPoints,
  rows: readonly Float64Array[],
): Float64Array {
  const inside = new Uint32Array(weights.length);
  return rows[0].map((_, row) => {
    // Each variable in turn thins the list of points, with no branch to mispredict.
    let count = weights.length;
    for (let variable = 0; variable < columns.length; variable++) {
      const column = columns[variable];
      const limit = rows[variable][row];
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const point = variable === 0 ? i : inside[i];
        inside[kept] = point;
        kept += +(column[point] <= limit);
      }
      count = kept;
    }
    let sum = 0;
    for (let i = 0; i < count; i++) sum += weights[inside[i]];
    return sum;
  });
}

/** Evenly spread, weighted points of a box. The variable with the narrowest side is drawn first. */
export function coverBox(model: VineModel, box: Box, points: number): WeightedPoints {
  const widths = Array.from(box, (side) => (side ? side[1] - side[0] : 1));
  const order = samplingOrder(model, box.length > 0 ? widths.indexOf(Math.min(...widths)) : 0);
  const uniforms = order.map((_, variable) => latticeColumn(order.indexOf(variable), points));
  return sampleInBox(model, uniforms, box, order);
}

/** Equal steps, then multiples of the roots of primes, folded so that the ends of (0, 1) join. */
function latticeColumn(dimension: number, points: number): Float64Array {
  const step = sqrt(PRIMES[dimension - 1]);
  return new Float64Array(points).map((_, i) =>
    dimension === 0 ? (i + 0.5) / points : abs(2 * (((i + 0.5) * step) % 1) - 1),
  );
}
