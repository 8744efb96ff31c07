import { finiteOrNull } from '../sample/finite-or-null.js';
import { createDistribution } from '../distributions/create-distribution.js';
import type { Distribution, MarginModel } from '../distributions/distribution.js';
import { informationCriteria } from '../sample/information-criteria.js';
import { variance } from '../sample/summary.js';
import { chiSquareSurvival } from '../special/index.js';
import { continuousPart } from './fit-margin.js';
import { kolmogorovPValue } from './kolmogorov.js';

const { ceil, floor, log, max, min, sqrt } = Math;

/** Null where there is no fit, or the score is undefined for it. */
export interface MarginScores {
  logLikelihood: number | null;
  aic: number | null;
  aicc: number | null;
  bic: number | null;
  kolmogorovSmirnov: number | null;
  /** The textbook value, which is too kind because the parameters came from the same sample. */
  kolmogorovSmirnovP: number | null;
  andersonDarling: number | null;
  chiSquare: number | null;
  chiSquareP: number | null;
  /** Of the quantiles at the plotting positions i/(n + 1). */
  rmse: number | null;
  nse: number | null;
}

export const noScores: MarginScores = {
  logLikelihood: null,
  aic: null,
  aicc: null,
  bic: null,
  kolmogorovSmirnov: null,
  kolmogorovSmirnovP: null,
  andersonDarling: null,
  chiSquare: null,
  chiSquareP: null,
  rmse: null,
  nse: null,
};

/** The model given that the value is not zero. A point mass fits by construction, so tests skip it. */
export function continuousDistribution(model: MarginModel): Distribution {
  return createDistribution(
    model.zeroProbability === undefined ? model : { ...model, zeroProbability: 0 },
  );
}

/** How far a sorted sample lies from a distribution. A² is infinite if a value is outside it. */
export function distances(sorted: Float64Array, distribution: Distribution) {
  const n = sorted.length;
  let kolmogorovSmirnov = 0;
  let sum = 0;
  for (let i = 0; i < n; i++) {
    const below = distribution.cdf(sorted[i]);
    const above = below < 0.9999 ? 1 - below : distribution.survival(sorted[i]);
    kolmogorovSmirnov = max(kolmogorovSmirnov, below - i / n, (i + 1) / n - below);
    sum += (2 * i + 1) * log(below) + (2 * (n - i) - 1) * log(above);
  }
  return { kolmogorovSmirnov, andersonDarling: -n - sum / n };
}

/** Pearson's test on classes of equal probability: 2n^0.4 of them, each expecting five or more. */
function chiSquareTest(sorted: Float64Array, distribution: Distribution, parameterCount: number) {
  const n = sorted.length;
  const classes = max(2, min(floor(n / 5), ceil(2 * n ** 0.4)));
  const counts = new Float64Array(classes);
  for (const x of sorted) counts[min(classes - 1, floor(classes * distribution.cdf(x)))]++;
  const expected = n / classes;
  const chiSquare = counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  const freedom = classes - 1 - parameterCount;
  return { chiSquare, chiSquareP: freedom > 0 ? chiSquareSurvival(chiSquare, freedom) : null };
}

/** `parameterCount` counts those of the continuous part; a point mass adds one to it. */
export function scoreMargin(
  sorted: Float64Array,
  model: MarginModel,
  parameterCount: number,
): MarginScores {
  const n = sorted.length;
  const whole = createDistribution(model);
  let logLikelihood = 0;
  let squares = 0;
  for (let i = 0; i < n; i++) {
    logLikelihood += whole.logPdf(sorted[i]);
    squares += (whole.quantile((i + 1) / (n + 1)) - sorted[i]) ** 2;
  }
  const k = parameterCount + (model.zeroProbability === undefined ? 0 : 1);
  const { aic, aicc, bic } = informationCriteria(logLikelihood, k, n);

  const sample = continuousPart(sorted);
  const continuous = continuousDistribution(model);
  const { kolmogorovSmirnov, andersonDarling } = distances(sample, continuous);
  const measured = Number.isFinite(kolmogorovSmirnov);
  return {
    ...noScores,
    logLikelihood: finiteOrNull(logLikelihood),
    aic: finiteOrNull(aic),
    aicc: finiteOrNull(aicc),
    bic: finiteOrNull(bic),
    ...(measured && {
      kolmogorovSmirnov,
      kolmogorovSmirnovP: kolmogorovPValue(kolmogorovSmirnov, sample.length),
      andersonDarling: finiteOrNull(andersonDarling),
      ...chiSquareTest(sample, continuous, parameterCount),
    }),
    rmse: finiteOrNull(sqrt(squares / n)),
    nse: finiteOrNull(1 - squares / ((n - 1) * variance(sorted))),
  };
}
