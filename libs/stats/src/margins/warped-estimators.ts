import type { DistributionFamily } from '../distributions/distribution.js';
import { lMomentsOfSorted, type LMoments } from '../sample/l-moments.js';
import { isOnEdge, type Estimators, type ParameterValues, type Placement } from './estimator.js';
import type { Kernel } from './kernels.js';
import type { Range } from '../numeric/maximize.js';
import { maximizeSpacings } from './spacings.js';
import { maximizeWarped } from './warped-likelihood.js';

/** The least warp of a family that cannot be skewed to the left. */
export const LEAST_WARP = 0.005;

/** A family with a location, a scale and one shape ξ that warps its kernel. */
export interface WarpedForm {
  family: DistributionFamily;
  kernel: Kernel;
  parameters(placement: Placement): ParameterValues;
  /** Keeps ξ within `range`. */
  fromLMoments(moments: LMoments): Placement;
  range: Range;
  /** Where the likelihood is bounded, if that is not all of `range`. */
  regularRange?: Range;
  /** The location is known to be zero. */
  fromZero?: boolean;
}

/** At `LEAST_WARP` a family has merely turned into its unskewed parent; other edges are spikes. */
export function isRegularWarp(warp: number, range: Range): boolean {
  return warp === LEAST_WARP || !isOnEdge(warp, range);
}

export function warpedEstimators(form: WarpedForm): Estimators {
  const { family, kernel, parameters, range, regularRange = range, fromZero } = form;
  const byMoments = (sorted: Float64Array) => form.fromLMoments(lMomentsOfSorted(sorted));
  const estimate = (placement: Placement) => ({
    parameters: parameters(placement),
    atBound: isOnEdge(placement.shapes[0], range),
  });
  return {
    lMoments: (sorted) => estimate(byMoments(sorted)),
    likelihood(sorted) {
      const start = byMoments(sorted);
      const found = maximizeWarped(sorted, {
        kernel,
        start,
        shapeRanges: [regularRange],
        fixedLocation: fromZero,
      });
      return found && isRegularWarp(found.shapes[0], regularRange) ? estimate(found) : null;
    },
    spacings: (sorted, tolerance) =>
      maximizeSpacings(sorted, {
        tolerance,
        family,
        parameters,
        shapeRanges: [range],
        startShapes: byMoments(sorted).shapes,
        fromZero,
      }),
  };
}

/** The estimators of a family that is its kernel, moved and stretched. */
export function locationScaleEstimators(
  kernel: Kernel,
  fromLMoments: (moments: LMoments) => { location: number; scale: number },
): Estimators {
  return {
    lMoments: (sorted) => ({ parameters: fromLMoments(lMomentsOfSorted(sorted)) }),
    likelihood(sorted) {
      const start = { ...fromLMoments(lMomentsOfSorted(sorted)), shapes: [] };
      const found = maximizeWarped(sorted, { kernel, start });
      return found && { parameters: { location: found.location, scale: found.scale } };
    },
  };
}
