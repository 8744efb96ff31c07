import { pearsonCorrelation } from '../dependence/correlation.js';
import { finiteOrNull, mean, standardDeviation } from '../sample/index.js';
import { ESTIMATE_LEVELS, estimateMeans, estimateQuantiles, type Estimates } from './estimates.js';

const { abs, hypot, sqrt } = Math;

/** Null stands for a score that divides by a mean or a variance of zero. */
export interface PointScores {
  /** Nash–Sutcliffe efficiency: 1 is perfect, and 0 is no better than the observed mean. */
  nse: number | null;
  rmse: number;
  mae: number;
  /** Above 0 when the estimates are too high. */
  percentBias: number | null;
  /** Kling–Gupta efficiency, in the form of Gupta et al. (2009). */
  kge: number | null;
}

export interface SkillScores extends PointScores {
  /** The continuous ranked probability score, in the variable's unit: the MAE of a distribution. */
  crps: number;
  /** The shares of observations inside the central intervals. */
  coverage50: number;
  coverage90: number;
  /** The mean width of the 90% interval. */
  width90: number;
}

export function pointScores(observed: Float64Array, estimated: Float64Array): PointScores {
  const centre = mean(observed);
  const errors = estimated.map((value, row) => value - observed[row]);
  const squaredError = mean(errors.map((error) => error * error));
  const spread = mean(observed.map((value) => (value - centre) * (value - centre)));
  const distanceFromIdeal = hypot(
    pearsonCorrelation(observed, estimated) - 1,
    standardDeviation(estimated) / standardDeviation(observed) - 1,
    mean(estimated) / centre - 1,
  );
  return {
    nse: finiteOrNull(1 - squaredError / spread),
    rmse: sqrt(squaredError),
    mae: mean(errors.map(abs)),
    percentBias: finiteOrNull((100 * mean(errors)) / abs(centre)),
    kge: finiteOrNull(1 - distanceFromIdeal),
  };
}

/** Twice the quantile loss, integrated over the levels. */
function meanCrps(observed: Float64Array, estimates: Estimates): number {
  let sum = 0;
  ESTIMATE_LEVELS.forEach(({ probability, weight }, level) => {
    for (let row = 0; row < observed.length; row++) {
      const excess = observed[row] - estimates[level][row];
      sum += weight * excess * (excess < 0 ? probability - 1 : probability);
    }
  });
  return (2 * sum) / observed.length;
}

/** The share of observations inside the central interval of that chance, and its mean width. */
export function intervalCoverage(observed: Float64Array, estimates: Estimates, chance: number) {
  const [lower, upper] = [-1, 1].map((side) =>
    estimateQuantiles(estimates, 0.5 + (side * chance) / 2),
  );
  return {
    coverage: mean(
      observed.map((value, row) => Number(value >= lower[row] && value <= upper[row])),
    ),
    width: mean(upper) - mean(lower),
  };
}

/** Scores of the estimates' means, and of their whole distributions. */
export function skillScores(observed: Float64Array, estimates: Estimates): SkillScores {
  const { coverage, width } = intervalCoverage(observed, estimates, 0.9);
  return {
    ...pointScores(observed, estimateMeans(estimates)),
    crps: meanCrps(observed, estimates),
    coverage50: intervalCoverage(observed, estimates, 0.5).coverage,
    coverage90: coverage,
    width90: width,
  };
}
