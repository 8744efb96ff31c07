import { gev } from '../../distributions/families/gev.js';
import { findRoot } from '../../numeric/index.js';
import { lMomentsOfSorted, type LMoments } from '../../sample/l-moments.js';
import { logGamma } from '../../special/index.js';
import { derived, type Estimators, type Placement } from '../estimator.js';
import { gumbelKernel } from '../kernels.js';
import type { Range } from '../../numeric/maximize.js';
import { locationScaleEstimators, warpedEstimators } from '../warped-estimators.js';

const { abs, exp, expm1, log, log1p, LN2 } = Math;

const EULER = 0.5772156649015329;
const LN3 = log(3);

/** Of the GEV and the generalized Pareto. At −1 the density turns infinite at the upper bound. */
export const TAIL_SHAPE_RANGE: Range = [-0.9, 1.5];

function gumbelFromLMoments({ l1, l2 }: LMoments) {
  return { location: l1 - (EULER * l2) / LN2, scale: l2 / LN2 };
}

function gevSkewness(shape: number): number {
  return 2 * (shape === 0 ? LN3 / LN2 : expm1(shape * LN3) / expm1(shape * LN2)) - 3;
}

function gevFromLMoments(moments: LMoments): Placement {
  const { l1, l2, t3 } = moments;
  // L-moments exist only below a shape of 1.
  const shape = findRoot((trial) => gevSkewness(trial) - t3, TAIL_SHAPE_RANGE[0], 0.999, 1e-12);
  if (abs(shape) < 1e-7) return { ...gumbelFromLMoments(moments), shapes: [0] };
  const growth = expm1(logGamma(1 - shape));
  const scale = (l2 * shape) / (expm1(shape * LN2) * (1 + growth));
  return { location: l1 - (scale * growth) / shape, scale, shapes: [shape] };
}

export const gumbelEstimators = locationScaleEstimators(gumbelKernel, gumbelFromLMoments);

export const gevEstimators = warpedEstimators({
  family: gev,
  kernel: gumbelKernel,
  range: TAIL_SHAPE_RANGE,
  fromLMoments: gevFromLMoments,
  parameters: ({ location, scale, shapes: [shape] }) => ({ location, scale, shape }),
});

export const weibullEstimators: Estimators = {
  // −ln x follows a Gumbel distribution.
  ...derived(
    gumbelEstimators,
    ({ location, scale }) => ({ shape: 1 / scale, scale: exp(-location) }),
    (sorted) => sorted.map((x) => -log(x)).reverse(),
  ),
  positive: true,
  lMoments(sorted) {
    const { l1, l2 } = lMomentsOfSorted(sorted);
    const shape = -LN2 / log1p(-l2 / l1);
    return { parameters: { shape, scale: l1 * exp(-logGamma(1 + 1 / shape)) } };
  },
};
