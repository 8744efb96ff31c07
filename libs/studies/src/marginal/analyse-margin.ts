import { formatNumber } from '@qanat/figures';
import {
  describeTies,
  distributionLabel,
  InputError,
  lagOneCorrelation,
  mannKendall,
  pettitt,
  rankMargins,
  senSlope,
  type MarginModel,
  type RankedMargin,
  type Warning,
} from '@qanat/stats';
import type { RunContext } from '../study/index.js';
import { resampleModels, returnLevels, summariseTests } from './bootstrap-margins.js';
import {
  DEFAULT_PERIODS,
  type MarginAnalysis,
  type MarginCandidate,
  type MarginRequest,
  type SampleChecks,
} from './margin-analysis.js';
import { marginWarnings } from './margin-warnings.js';

const FEWEST_VALUES = 10;
const FEWEST_ABOVE_ZERO = 5;
const LEADING_FITS = 3;
const CURVE_POINTS = 41;

function checkSample({ name, values }: MarginRequest): void {
  const refuse = (code: string, message: string) => new InputError(code, message, { column: name });
  if (!values.every(Number.isFinite)) {
    throw refuse('NOT_FINITE', `"${name}" has missing or infinite values. Remove those rows.`);
  }
  if (values.length < FEWEST_VALUES) {
    throw refuse(
      'TOO_FEW_VALUES',
      `Fitting a distribution needs at least ${FEWEST_VALUES} values, and "${name}" has ` +
        `${values.length}. Use a longer record, or take more events from each year.`,
    );
  }
  if (values.every((value) => value === values[0])) {
    throw refuse(
      'CONSTANT_COLUMN',
      `Every value of "${name}" is ${formatNumber(values[0])}, so it has no distribution to fit. ` +
        'Choose a column with at least 2 different values.',
    );
  }
  const nonZero = values.filter((value) => value !== 0).length;
  if (nonZero < FEWEST_ABOVE_ZERO) {
    throw refuse(
      'TOO_FEW_VALUES',
      `Fitting a distribution needs at least ${FEWEST_ABOVE_ZERO} values other than zero, and ` +
        `"${name}" has ${nonZero}. Use a longer record or another column.`,
    );
  }
}

function choose(ranking: RankedMargin[], { name, choice }: MarginRequest): MarginModel {
  const fit = ranking.find(({ distribution }) => distribution === choice) ?? ranking[0];
  if (fit.model && (fit.suitable || choice !== undefined)) return fit.model;
  const label = distributionLabel(fit.distribution);
  throw new InputError(
    'DISTRIBUTION_UNFIT',
    choice === undefined
      ? `No distribution suits "${name}". ${label} comes nearest. ${fit.reason} ` +
          'Check the values, or try the other estimator.'
      : `${label} cannot be fitted to "${name}". ${fit.reason} Choose another distribution.`,
    { column: name },
  );
}

function checksOf(
  { values, years, interarrivalYears }: MarginRequest,
  chosen: MarginModel,
): SampleChecks {
  const { z, pValue } = mannKendall(values);
  const slopePerYear = years ? senSlope(values, years) : senSlope(values) / interarrivalYears;
  return {
    trend: { z, pValue, slopePerYear },
    changePoint: pettitt(values),
    serialCorrelation: lagOneCorrelation(values),
    ties: describeTies(chosen.zeroProbability ? values.filter((value) => value > 0) : values),
  };
}

/** From the commonest observation to the longest period, evenly in the log-odds. */
function curvePeriods({ values, interarrivalYears }: MarginRequest, periods: number[]): number[] {
  const shortestOdds = 1 / values.length;
  const longestOdds = Math.max(
    values.length,
    ...periods.map((period) => period / interarrivalYears - 1),
  );
  return Array.from({ length: CURVE_POINTS }, (_, point) => {
    const odds = shortestOdds * (longestOdds / shortestOdds) ** (point / (CURVE_POINTS - 1));
    return interarrivalYears * (1 + odds);
  });
}

/** Ranks every distribution for one variable, picks one, tests it and checks the sample. */
export async function analyseMargin(
  request: MarginRequest,
  context: RunContext,
): Promise<{ margin: MarginAnalysis; warnings: Warning[] }> {
  const { name, unit, values, interarrivalYears, tail, estimator, rankBy, location, confidence } =
    request;
  checkSample(request);
  const ranking = rankMargins(values, { estimator, rankBy, location });
  const chosen = choose(ranking, request);
  const periods = [...new Set(request.periods ?? DEFAULT_PERIODS)]
    .filter((period) => period > interarrivalYears)
    .sort((a, b) => a - b);

  const tested = ranking.flatMap(({ model, suitable }, rank) =>
    model && (request.testAll || model === chosen || (suitable && rank < LEADING_FITS))
      ? [model]
      : [],
  );
  const replicatesOf = await resampleModels(tested, request, context);
  const fits = ranking.map((fit): MarginCandidate => {
    const { distribution, model, ...scores } = fit;
    const replicates = replicatesOf.get(model) ?? [];
    return {
      distribution,
      parameters: model?.parameters ?? null,
      ...scores,
      returnLevels: model ? returnLevels(model, replicates, periods, request) : [],
      bootstrap: summariseTests(fit, replicates),
    };
  });

  const margin: MarginAnalysis = {
    name,
    unit,
    n: values.length,
    values,
    years: request.years ?? null,
    interarrivalYears,
    tail,
    estimator,
    rankBy,
    confidence,
    chosen,
    fits,
    curve: returnLevels(
      chosen,
      replicatesOf.get(chosen) ?? [],
      curvePeriods(request, periods),
      request,
    ),
    checks: checksOf(request, chosen),
  };
  return { margin, warnings: marginWarnings(margin) };
}
