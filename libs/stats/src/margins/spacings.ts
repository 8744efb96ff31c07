import type { DistributionFamily } from '../distributions/distribution.js';
import { spreadTies } from '../sample/ties.js';
import { isOnEdge, type Estimate, type ParameterValues, type Placement } from './estimator.js';
import { LogProduct } from '../numeric/log-product.js';
import { maximize, type Range } from '../numeric/maximize.js';

const { exp, log } = Math;

/** The logarithm of the probability beyond the smallest or the largest value. */
const LOG_TAIL_RANGE: Range = [-20, log(0.45)];

export interface SpacingsProblem {
  family: DistributionFamily;
  parameters(placement: Placement): ParameterValues;
  shapeRanges: Range[];
  startShapes: number[];
  tolerance: number;
  /** The family's lower bound is known to be zero. */
  fromZero?: boolean;
}

/**
 * Maximum product of spacings (Cheng and Amin 1983, J. R. Stat. Soc. B 45, 394–403), which stays
 * finite where the likelihood does not. Location and scale are sought through the probabilities
 * beyond the two extreme values, so every point tried has the whole sample inside its support.
 */
export function maximizeSpacings(sorted: Float64Array, problem: SpacingsProblem): Estimate | null {
  const { family, parameters, shapeRanges, startShapes, tolerance, fromZero = false } = problem;
  const spread = spreadTies(sorted);
  const values = fromZero ? spread.filter((x) => x > 0) : spread;
  const n = values.length;
  const tails = fromZero ? 1 : 2;

  const place = (point: number[]): Placement => {
    const shapes = point.slice(tails);
    const standard = family.create(parameters({ location: 0, scale: 1, shapes }));
    const top = standard.quantile(1 - exp(point[0]));
    if (fromZero) return { location: 0, scale: values[n - 1] / top, shapes };
    const bottom = standard.quantile(exp(point[1]));
    const scale = (values[n - 1] - values[0]) / (top - bottom);
    return { location: values[0] - scale * bottom, scale, shapes };
  };

  const logProduct = new LogProduct(n + 1, (point, spacings) => {
    const { cdf } = family.create(parameters(place(point)));
    let previous = 0;
    for (let i = 0; i < n; i++) {
      const next = cdf(values[i]);
      spacings[i] = next - previous;
      previous = next;
    }
    spacings[n] = 1 - previous;
  });

  const { point, value } = maximize(
    logProduct,
    [...new Array<number>(tails).fill(-log(n + 1)), ...startShapes],
    [...new Array<Range>(tails).fill(LOG_TAIL_RANGE), ...shapeRanges],
    tolerance,
  );
  if (!Number.isFinite(value)) return null;
  const placement = place(point);
  return {
    parameters: parameters(placement),
    atBound: placement.shapes.some((shape, i) => isOnEdge(shape, shapeRanges[i])),
  };
}
