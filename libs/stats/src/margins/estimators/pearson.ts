import { pearson3 } from '../../distributions/families/pearson3.js';
import { clamp, findRoot } from '../../numeric/index.js';
import { lMomentsOfSorted } from '../../sample/l-moments.js';
import { mean } from '../../sample/summary.js';
import { excessOverLog } from '../../special/incomplete-gamma.js';
import { logGamma } from '../../special/index.js';
import { derived, type Estimate, type Estimators } from '../estimator.js';
import type { Range } from '../../numeric/maximize.js';
import { maximizeSpacings } from '../spacings.js';
import { gammaEstimators, gammaShape } from './gamma.js';

const { abs, exp, log10, sign, sqrt, PI } = Math;

const SKEW_RANGE: Range = [-4, 4];
const MOST_L_SKEWNESS = 0.99;

/** Where the profile is tried: the extreme value's distance from the mean, over the bound's. */
const NEARNESS = [
  1e-5, 0.3, 0.55, 0.72, 0.83, 0.9, 0.94, 0.965, 0.98, 0.99, 0.995, 0.998, 0.9995, 0.9999,
];

/** The rational approximation of Hosking and Wallis (1997), Regional Frequency Analysis, A.9. */
function shapeFromLSkewness(size: number): number {
  if (size < 1 / 3) {
    const z = 3 * PI * size * size;
    return (1 + 0.2906 * z) / (z * (1 + z * (0.1882 + z * 0.0442)));
  }
  const z = 1 - size;
  return (
    (z * (0.36067 + z * (-0.59567 + z * 0.25361))) /
    (1 + z * (-2.78861 + z * (2.56096 - z * 0.77045)))
  );
}

function byLMoments(sorted: Float64Array): Estimate {
  const { l1, l2, t3 } = lMomentsOfSorted(sorted);
  const shape = shapeFromLSkewness(clamp(abs(t3), 0, MOST_L_SKEWNESS));
  const widening =
    shape > 1e4 ? 1 + 1 / (8 * shape) : sqrt(shape) * exp(logGamma(shape) - logGamma(shape + 0.5));
  return {
    parameters: { mean: l1, sd: l2 * sqrt(PI) * widening, skew: (2 * sign(t3)) / sqrt(shape) },
    atBound: abs(t3) >= MOST_L_SKEWNESS,
  };
}

/**
 * For a given bound the rest is a gamma fit, so only the bound is sought. It comes in from
 * infinity (the normal) on the side that the skewness points to, up to the first peak of the
 * profile likelihood. Once the gamma shape is below 1, the profile rises without end.
 */
function byLikelihood(sorted: Float64Array): Estimate | null {
  const n = sorted.length;
  const centre = mean(sorted);
  let cubes = 0;
  for (const x of sorted) cubes += ((x - centre) / (sorted[n - 1] - sorted[0])) ** 3;
  const reach = centre - sorted[cubes >= 0 ? 0 : n - 1];

  const profile = (nearness: number) => {
    let logGap = 0;
    let spread = 0;
    for (let i = 0; i < n; i++) {
      const d = (nearness * (sorted[i] - centre)) / reach;
      logGap += excessOverLog(1 + d, 1);
      spread += (d * d) / (1 + d);
    }
    const shape = gammaShape(logGap / n);
    return { shape, slope: (1 - ((shape - 1) * spread) / n) / nearness };
  };

  for (let i = 1; i < NEARNESS.length; i++) {
    const { shape, slope } = profile(NEARNESS[i]);
    if (!(shape > 1)) break;
    if (slope > 0) continue;
    const nearness = findRoot((trial) => profile(trial).slope, NEARNESS[i - 1], NEARNESS[i], 1e-9);
    const root = sqrt(profile(nearness).shape);
    return {
      parameters: {
        mean: centre,
        sd: abs(reach) / (nearness * root),
        skew: (2 * sign(reach)) / root,
      },
    };
  }
  return null;
}

export const pearson3Estimators: Estimators = {
  lMoments: byLMoments,
  likelihood: byLikelihood,
  spacings: (sorted, tolerance) =>
    maximizeSpacings(sorted, {
      tolerance,
      family: pearson3,
      parameters: ({ location, scale, shapes: [skew] }) => ({ mean: location, sd: scale, skew }),
      shapeRanges: [SKEW_RANGE],
      startShapes: [clamp(byLMoments(sorted).parameters.skew, -2.5, 2.5)],
    }),
  above: (location) =>
    derived(gammaEstimators, ({ shape, scale }) => ({
      mean: location + shape * scale,
      sd: sqrt(shape) * scale,
      skew: 2 / sqrt(shape),
    })),
};

export const logPearson3Estimators: Estimators = {
  ...derived(
    pearson3Estimators,
    (ofLogs) => ({ meanLog10: ofLogs.mean, sdLog10: ofLogs.sd, skewLog10: ofLogs.skew }),
    (sorted) => sorted.map(log10),
  ),
  positive: true,
};
