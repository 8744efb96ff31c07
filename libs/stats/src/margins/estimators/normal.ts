import { lognormal3 } from '../../distributions/families/lognormal3.js';
import { clamp } from '../../numeric/index.js';
import { lMomentsOfSorted, type LMoments } from '../../sample/l-moments.js';
import { mean, variance } from '../../sample/summary.js';
import { normalCdf, normalQuantile } from '../../special/index.js';
import { derived, type Estimators, type Placement } from '../estimator.js';
import { normalKernel } from '../kernels.js';
import type { Range } from '../../numeric/maximize.js';
import { LEAST_WARP, warpedEstimators } from '../warped-estimators.js';

const { exp, expm1, log, sqrt, PI, SQRT2 } = Math;

const SD_LOG_RANGE: Range = [LEAST_WARP, 3];

function moments(values: Float64Array) {
  return { mean: mean(values), sd: sqrt(variance(values) * (1 - 1 / values.length)) };
}

export const normalEstimators: Estimators = {
  lMoments(sorted) {
    const { l1, l2 } = lMomentsOfSorted(sorted);
    return { parameters: { mean: l1, sd: l2 * sqrt(PI) } };
  },
  likelihood: (sorted) => ({ parameters: moments(sorted) }),
};

export const lognormalEstimators: Estimators = {
  positive: true,
  lMoments(sorted) {
    const { l1, l2 } = lMomentsOfSorted(sorted);
    const sdLog = SQRT2 * normalQuantile((1 + l2 / l1) / 2);
    return { parameters: { meanLog: log(l1) - (sdLog * sdLog) / 2, sdLog } };
  },
  likelihood(sorted) {
    const ofLogs = moments(sorted.map(log));
    return { parameters: { meanLog: ofLogs.mean, sdLog: ofLogs.sd } };
  },
};

/** The rational approximation of Hosking and Wallis (1997), Regional Frequency Analysis, A.8. */
function lognormal3FromLMoments({ l1, l2, t3 }: LMoments): Placement {
  const skewness = clamp(t3, 0, 0.94);
  const s = skewness * skewness;
  const ratio =
    (2.0466534 + s * (-3.6544371 + s * (1.8396733 - s * 0.20360244))) /
    (1 + s * (-2.0182173 + s * (1.2420401 - s * 0.21741801)));
  const sdLog = clamp(skewness * ratio, ...SD_LOG_RANGE);
  const half = (sdLog * sdLog) / 2;
  const scale = (l2 * sdLog * exp(-half)) / (2 * normalCdf(sdLog / SQRT2) - 1);
  return { location: l1 - (scale * expm1(half)) / sdLog, scale, shapes: [sdLog] };
}

export const lognormal3Estimators: Estimators = {
  ...warpedEstimators({
    family: lognormal3,
    kernel: normalKernel,
    range: SD_LOG_RANGE,
    fromLMoments: lognormal3FromLMoments,
    parameters: ({ location, scale, shapes: [sdLog] }) => ({
      location: location - scale / sdLog,
      meanLog: log(scale / sdLog),
      sdLog,
    }),
  }),
  above: (location) => derived(lognormalEstimators, (parameters) => ({ location, ...parameters })),
};
