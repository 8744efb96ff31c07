import { exponential } from '../../distributions/families/exponential.js';
import { gpd } from '../../distributions/families/gpd.js';
import { clamp } from '../../numeric/index.js';
import { lMomentsOfSorted } from '../../sample/l-moments.js';
import { mean } from '../../sample/summary.js';
import { derived, type Estimators } from '../estimator.js';
import { exponentialKernel } from '../kernels.js';
import { maximizeSpacings } from '../spacings.js';
import { warpedEstimators, type WarpedForm } from '../warped-estimators.js';
import { TAIL_SHAPE_RANGE } from './extreme-value.js';

/** With a free location, the likelihood of these families always peaks on the smallest value. */
const neverRegular = () => null;

/** L-moments exist only below a shape of 1. */
const withFiniteMean = (shape: number) => clamp(shape, TAIL_SHAPE_RANGE[0], 0.999);

export const exponentialEstimators: Estimators = {
  lMoments(sorted) {
    const { l1, l2 } = lMomentsOfSorted(sorted);
    return { parameters: { location: l1 - 2 * l2, scale: 2 * l2 } };
  },
  likelihood: neverRegular,
  spacings: (sorted, tolerance) =>
    maximizeSpacings(sorted, {
      tolerance,
      family: exponential,
      parameters: ({ location, scale }) => ({ location, scale }),
      shapeRanges: [],
      startShapes: [],
    }),
  above(location) {
    const fromMean = (excesses: Float64Array) => ({
      parameters: { location, scale: mean(excesses) },
    });
    return { lMoments: fromMean, likelihood: fromMean };
  },
};

const gpdForm: WarpedForm = {
  family: gpd,
  kernel: exponentialKernel,
  range: TAIL_SHAPE_RANGE,
  parameters: ({ location, scale, shapes: [shape] }) => ({ location, scale, shape }),
  fromLMoments({ l1, l2, t3 }) {
    const shape = withFiniteMean((3 * t3 - 1) / (1 + t3));
    return {
      location: l1 - (2 - shape) * l2,
      scale: (1 - shape) * (2 - shape) * l2,
      shapes: [shape],
    };
  },
};

const excessEstimators = warpedEstimators({
  ...gpdForm,
  fromZero: true,
  fromLMoments({ l1, l2 }) {
    const shape = withFiniteMean(2 - l1 / l2);
    return { location: 0, scale: (1 - shape) * l1, shapes: [shape] };
  },
});

export const gpdEstimators: Estimators = {
  ...warpedEstimators(gpdForm),
  likelihood: neverRegular,
  above: (location) => derived(excessEstimators, (parameters) => ({ ...parameters, location })),
};
