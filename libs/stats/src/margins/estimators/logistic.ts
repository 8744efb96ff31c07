import { generalizedLogistic } from '../../distributions/families/generalized-logistic.js';
import { logLogistic3 } from '../../distributions/families/log-logistic3.js';
import { clamp } from '../../numeric/index.js';
import { lMomentsOfSorted, type LMoments } from '../../sample/l-moments.js';
import { derived, type Estimators, type Placement } from '../estimator.js';
import { burrKernel } from '../kernels.js';
import { LEAST_WARP, locationScaleEstimators, warpedEstimators } from '../warped-estimators.js';

const { abs, exp, log, sin, PI } = Math;

/** From a warp of 1 on, the density at the bound is no longer zero. */
export const MOST_REGULAR_WARP = 0.97;
export const MOST_WARP = 1.5;

/** The generalized logistic with these L-moments, its warp being at least `leastWarp`. */
export function warpedLogisticFrom({ l1, l2, t3 }: LMoments, leastWarp: number): Placement {
  const warp = clamp(t3, leastWarp, 0.999);
  if (abs(warp) < 1e-7) return { location: l1, scale: l2, shapes: [0] };
  const shrink = sin(PI * warp) / (PI * warp);
  return { location: l1 - (l2 * (1 - shrink)) / warp, scale: l2 * shrink, shapes: [warp] };
}

export const logisticEstimators = locationScaleEstimators(burrKernel, ({ l1, l2 }) => ({
  location: l1,
  scale: l2,
}));

export const generalizedLogisticEstimators = warpedEstimators({
  family: generalizedLogistic,
  kernel: burrKernel,
  range: [-MOST_WARP, MOST_WARP],
  regularRange: [-MOST_REGULAR_WARP, MOST_REGULAR_WARP],
  fromLMoments: (moments) => warpedLogisticFrom(moments, -0.999),
  parameters: ({ location, scale, shapes: [warp] }) => ({ location, scale, k: 0 - warp }),
});

export const logLogistic3Estimators: Estimators = {
  ...warpedEstimators({
    family: logLogistic3,
    kernel: burrKernel,
    range: [LEAST_WARP, MOST_WARP],
    regularRange: [LEAST_WARP, MOST_REGULAR_WARP],
    fromLMoments: (moments) => warpedLogisticFrom(moments, LEAST_WARP),
    parameters: ({ location, scale, shapes: [warp] }) => ({
      location: location - scale / warp,
      scale: scale / warp,
      shape: 1 / warp,
    }),
  }),
  above: (location) => ({
    ...derived(
      logisticEstimators,
      (ofLogs) => ({ location, scale: exp(ofLogs.location), shape: 1 / ofLogs.scale }),
      (excesses) => excesses.map(log),
    ),
    positive: true,
    lMoments(excesses) {
      const { l1, l2 } = lMomentsOfSorted(excesses);
      const angle = (PI * l2) / l1;
      return { parameters: { location, scale: (l1 * sin(angle)) / angle, shape: l1 / l2 } };
    },
  }),
};
