import { formatNumber, formatYears } from '@qanat/figures';
import {
  createDistribution,
  distributionLabel,
  quantileOfSorted,
  sortedCopy,
  type Warning,
} from '@qanat/stats';
import { capitalised } from '../study/wording.js';
import { SIGNIFICANCE } from '../common/thresholds.js';
import {
  chosenFit,
  headlineLevel,
  levelProbability,
  rivalLevels,
  type MarginAnalysis,
} from './margin-analysis.js';
import { amount, changePointPlace, pEquals } from './wording.js';

const SHORT_SAMPLE = 30;
const SHORT_YEARS = 10;
/** One variable's fit is trusted for this many lengths of the record: further than a joint one. */
const RECORD_LENGTHS = 4;
const MOST_DISCARDED = 0.05;
/** With a free lower bound these are always fitted so, which says nothing about the sample. */
const ALWAYS_BY_SPACINGS = ['exponential', 'gpd'];

/** A warning's message by its code, or false where it does not apply. */
type Doubts = Record<string, string | false>;

function sampleDoubts(margin: MarginAnalysis): Doubts {
  const { n, unit, interarrivalYears, checks } = margin;
  const { trend, changePoint, serialCorrelation, ties } = checks;
  const years = n * interarrivalYears;
  const farPeriod = chosenFit(margin).returnLevels.find(
    ({ period }) => period > RECORD_LENGTHS * years,
  )?.period;
  return {
    SHORT_RECORD:
      (n < SHORT_SAMPLE || years < SHORT_YEARS) &&
      `${n} values over ${formatYears(years)} years are a short record, so rare levels are very uncertain.`,
    MANY_TIES:
      ties.roundingStep !== null &&
      `${formatNumber(ties.share, 'percent')} of the values repeat another, and a continuous ` +
        'distribution can only approximate that.',
    TREND:
      trend.pValue < SIGNIFICANCE &&
      `the values ${trend.z > 0 ? 'rise' : 'fall'} by ${amount(Math.abs(trend.slopePerYear), unit)} ` +
        `a year (Mann–Kendall ${pEquals(trend.pValue)}), while return periods assume no change.`,
    CHANGE_POINT:
      changePoint.pValue < SIGNIFICANCE &&
      `the level shifts ${changePointPlace(margin)} (Pettitt ${pEquals(changePoint.pValue)}). ` +
        'Look for a change of gauge or site, or in a river for a dam or a diversion.',
    SERIAL_CORRELATION:
      serialCorrelation.pValue < SIGNIFICANCE &&
      `successive values are correlated (r = ${formatNumber(serialCorrelation.correlation, { decimals: 2 })}, ` +
        `${pEquals(serialCorrelation.pValue)}), while the tests and intervals assume independence.`,
    BEYOND_RECORD:
      farPeriod !== undefined &&
      `return periods of ${formatYears(farPeriod)} years and more lie far beyond the ` +
        `${formatYears(years)} years of record, and depend on the distribution chosen.`,
  };
}

function fitDoubts(margin: MarginAnalysis): Doubts {
  const { distribution, suitable, reason, atBound, note, bootstrap } = chosenFit(margin);
  const label = distributionLabel(distribution);
  const [test, pValue] =
    (bootstrap?.andersonDarlingP ?? 1) <= (bootstrap?.kolmogorovSmirnovP ?? 1)
      ? ['Anderson–Darling', bootstrap?.andersonDarlingP ?? 1]
      : ['Kolmogorov–Smirnov', bootstrap?.kolmogorovSmirnovP ?? 1];
  return {
    MARGIN_UNSUITABLE:
      !suitable && `the chosen ${label} distribution does not suit the sample. ${reason}`,
    MARGIN_FALLBACK:
      note !== null &&
      !ALWAYS_BY_SPACINGS.includes(distribution) &&
      `the ${label} distribution has no regular likelihood estimate. ${note}`,
    MARGIN_AT_BOUND:
      atBound &&
      `a shape of the ${label} fit lies on the edge of its allowed range. Compare it with the runners-up.`,
    MARGIN_REJECTED:
      pValue < SIGNIFICANCE &&
      `the ${label} distribution is rejected by the bootstrap ${test} test (${pEquals(pValue)}). ` +
        'Check the Q-Q plot before relying on it.',
    FITS_DISCARDED:
      bootstrap !== null &&
      bootstrap.discarded > MOST_DISCARDED * bootstrap.replicates &&
      `${bootstrap.discarded} of ${bootstrap.replicates} bootstrap samples could not be refitted, ` +
        'so the intervals may be too narrow.',
  };
}

/** The interval holds the doubt about parameters only, so a rival outside it shows what it lacks. */
function disagreement(margin: MarginAnalysis): string | false {
  const { unit, confidence, chosen } = margin;
  const level = headlineLevel(chosenFit(margin));
  if (level?.lower == null || level.upper === null) return false;
  const { period, lower, upper } = level;
  const rival = rivalLevels(margin).find(
    ({ distribution, value }) =>
      distribution !== chosen.distribution && (value < lower || value > upper),
  );
  return (
    rival !== undefined &&
    `the ${distributionLabel(rival.distribution)} distribution fits about as well or better, and puts the ` +
      `${formatYears(period)}-year level at ${amount(rival.value, unit)}, outside the ` +
      `${formatNumber(confidence, 'percent')} interval of the ${distributionLabel(chosen.distribution)} fit ` +
      `(${formatNumber(lower)} to ${formatNumber(upper)}). Compare runs with both.`
  );
}

function tailDoubts(margin: MarginAnalysis): Doubts {
  const { values, unit, tail, chosen, n, interarrivalYears } = margin;
  const label = distributionLabel(chosen.distribution);
  const { quantile } = createDistribution(chosen);
  const sorted = sortedCopy(values);
  const side = tail === 'upper' ? 1 : 0;
  const [median, record] = [0.5, side].map((p) => quantileOfSorted(sorted, p));
  /** 0 at the median, 1 at the record. */
  const reach = (value: number) => (value - median) / (record - median);
  const bound = quantile(side);
  const farPeriod = RECORD_LENGTHS * n * interarrivalYears;
  const farLevel = quantile(levelProbability(margin, farPeriod));
  const negative = chosenFit(margin).returnLevels.find(({ value }) => value !== null && value < 0);
  return {
    MARGINS_DISAGREE: disagreement(margin),
    BOUND_NEAR_RECORD:
      bound !== 0 &&
      reach(bound) < 1.5 &&
      `the ${label} fit allows nothing ${tail === 'upper' ? 'above' : 'below'} ${amount(bound, unit)}, ` +
        `and the record is ${amount(record, unit)}. Rare levels may be understated.`,
    HEAVY_TAIL:
      record !== median &&
      reach(farLevel) > 8 &&
      `the ${label} fit has a very heavy tail: its ${formatYears(farPeriod)}-year level is ` +
        `${amount(farLevel, unit)}, against a record of ${amount(record, unit)}. Compare it with the runners-up.`,
    NEGATIVE_LEVEL:
      sorted[0] >= 0 &&
      negative !== undefined &&
      `the ${label} fit puts the ${formatYears(negative.period)}-year level below zero. If that is ` +
        'impossible, choose Weibull, gamma or lognormal.',
  };
}

export function marginWarnings(margin: MarginAnalysis): Warning[] {
  const doubts = { ...fitDoubts(margin), ...tailDoubts(margin), ...sampleDoubts(margin) };
  return Object.entries(doubts).flatMap(([code, message]) =>
    message === false ? [] : [{ code, message: `${capitalised(margin.name)}: ${message}` }],
  );
}
