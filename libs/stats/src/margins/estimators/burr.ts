import { burr12 } from '../../distributions/families/burr12.js';
import { lMomentsOfSorted } from '../../sample/l-moments.js';
import { isOnEdge, type Estimators, type ParameterValues, type Placement } from '../estimator.js';
import { burrKernel } from '../kernels.js';
import type { Range } from '../../numeric/maximize.js';
import { maximizeSpacings } from '../spacings.js';
import { isRegularWarp, LEAST_WARP } from '../warped-estimators.js';
import { maximizeWarped, type WarpedMaximum } from '../warped-likelihood.js';
import { MOST_REGULAR_WARP, MOST_WARP, warpedLogisticFrom } from './logistic.js';

const { exp, log } = Math;

/** η = −ln k. A large k is the Weibull limit; a small one, a Pareto with a sharp corner. */
const ETA_RANGE: Range = [-log(200), -log(0.02)];
/** On an edge with k below 0.1, that corner sits on the smallest value. */
const CORNER_ETA = -log(0.1);
const REGULAR_WARPS: Range = [LEAST_WARP, MOST_REGULAR_WARP];

function toParameters({ location, scale, shapes: [warp, eta] }: Placement): ParameterValues {
  return {
    location: location - scale / warp,
    scale: (scale / warp) * exp(-eta * warp),
    c: 1 / warp,
    k: exp(-eta),
  };
}

function toPlacement({ location, scale, c, k }: ParameterValues): Placement {
  const reach = scale * k ** (-1 / c);
  return { location: location + reach, scale: reach / c, shapes: [1 / c, -log(k)] };
}

/** The likelihood can have a peak on either side of the log-logistic, which is η = 0. */
function coldStarts(sorted: Float64Array): Placement[] {
  const {
    location,
    scale,
    shapes: [warp],
  } = warpedLogisticFrom(lMomentsOfSorted(sorted), LEAST_WARP);
  return [
    { location, scale, shapes: [warp, 0] },
    { location: sorted[sorted.length >> 2], scale: scale / 4, shapes: [warp / 4, 2] },
  ];
}

function isAtBound({ shapes: [warp, eta] }: Placement): boolean {
  return isOnEdge(warp, REGULAR_WARPS) || isOnEdge(eta, ETA_RANGE);
}

function isRegular(found: WarpedMaximum | null): found is WarpedMaximum {
  if (found === null) return false;
  const [warp, eta] = found.shapes;
  return isRegularWarp(warp, REGULAR_WARPS) && !(isAtBound(found) && eta > CORNER_ETA);
}

export const burr12Estimators: Estimators = {
  likelihood(sorted, warm) {
    const shapeRanges = [REGULAR_WARPS, ETA_RANGE];
    const [best] = (warm ? [toPlacement(warm)] : coldStarts(sorted))
      .map((start) => maximizeWarped(sorted, { kernel: burrKernel, start, shapeRanges }))
      .filter(isRegular)
      .sort((a, b) => b.logLikelihood - a.logLikelihood);
    return best ? { parameters: toParameters(best), atBound: isAtBound(best) } : null;
  },
  spacings: (sorted, tolerance, warm) =>
    maximizeSpacings(sorted, {
      tolerance,
      family: burr12,
      parameters: toParameters,
      shapeRanges: [[LEAST_WARP, MOST_WARP], ETA_RANGE],
      startShapes: (warm ? toPlacement(warm) : coldStarts(sorted)[0]).shapes,
    }),
  above: (location) => ({
    positive: true,
    likelihood(excesses) {
      const logs = excesses.map(log);
      const { l1, l2 } = lMomentsOfSorted(logs);
      const found = maximizeWarped(logs, {
        kernel: burrKernel,
        start: { location: l1, scale: l2, shapes: [] },
        shapeRanges: [[0, 0], ETA_RANGE],
      });
      if (found === null) return null;
      const eta = found.shapes[1];
      return {
        parameters: {
          location,
          scale: exp(found.location - eta * found.scale),
          c: 1 / found.scale,
          k: exp(-eta),
        },
        atBound: isOnEdge(eta, ETA_RANGE),
      };
    },
  }),
};
