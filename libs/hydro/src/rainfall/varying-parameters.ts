import { clamp, trigamma } from '@qanat/stats';
import {
  logGap,
  poolParameters,
  probability,
  SHAPE_RANGE,
  shapeOfGap,
  type GammaEstimator,
  type PooledParameters,
  type RainParameters,
} from './parameters.js';
import { addTallies, type GaugeTallies, type Tally } from './tallies.js';
import { sumOf, type Season } from './timeline.js';

const { exp, log, max } = Math;

export const parameterForms = ['stationary', 'yearly', 'trend'] as const;
export type ParameterForm = (typeof parameterForms)[number];

export const parameterNames = ['p01', 'p11', 'mean', 'shape'] as const;
export type ParameterName = (typeof parameterNames)[number];

/** In a year's own estimate, the pooled one weighs as much as this many days. */
const PRIOR_DAYS = { transition: 10, mean: 5, shape: 15 };
/** A slope is drawn toward zero as if by a normal prior of this spread, per year. */
const SLOPE_SPREAD = 0.05;

/** A line in the year, for the log-odds of a probability or the logarithm of the others. */
export interface ParameterLine {
  slope: number;
  /** The year, counted from the record's first, at which it has the pooled value. */
  centre: number;
}

/** One gauge in one month. At most one of `yearly` and `trend` is present. */
export interface MonthModel extends PooledParameters {
  yearly?: RainParameters[];
  trend?: Record<ParameterName, ParameterLine>;
}

/** One year's parameters, shrunk toward the pooled ones as far as the year lacks data. */
function shrunkParameters(year: Tally, pooled: RainParameters, estimator: GammaEstimator) {
  const chance = (wet: number, dry: number, prior: number) =>
    (wet + PRIOR_DAYS.transition * prior) / (wet + dry + PRIOR_DAYS.transition);
  // The gap of n values falls short by a factor of about (n − 1)/n.
  const freedom = max(0, year.wetDays - 1);
  const priorGap = 1 / (2 * pooled.shape) + 1 / (12 * pooled.shape ** 2);
  const gaps = PRIOR_DAYS.shape * priorGap + (freedom > 0 ? year.wetDays * logGap(year) : 0);
  const change =
    shapeOfGap(gaps / (PRIOR_DAYS.shape + freedom), estimator) / shapeOfGap(priorGap, estimator);
  return {
    p01: probability(chance(year.n01, year.n00, pooled.p01)),
    p11: probability(chance(year.n11, year.n10, pooled.p11)),
    mean: (year.sum + PRIOR_DAYS.mean * pooled.mean) / (year.wetDays + PRIOR_DAYS.mean),
    shape: clamp(pooled.shape * change, ...SHAPE_RANGE),
  };
}

/** One step of Fisher scoring from the pooled value, given each year's score and information. */
function lineThrough(years: [score: number, information: number][]): ParameterLine {
  const weight = sumOf(years, ([, information]) => information);
  if (!(weight > 0)) return { slope: 0, centre: 0 };
  const centre = sumOf(years, ([, information], year) => year * information) / weight;
  const spread = sumOf(years, ([, information], year) => (year - centre) ** 2 * information);
  const pull = sumOf(years, ([score], year) => (year - centre) * score);
  return { slope: pull / (spread + SLOPE_SPREAD ** -2), centre };
}

function fitTrend(years: Tally[], { p01, p11, mean, shape }: RainParameters) {
  const chanceLine = (p: number, wet: 'n01' | 'n11', dry: 'n00' | 'n10') =>
    lineThrough(
      years.map((year) => {
        const cases = year[wet] + year[dry];
        return [year[wet] - cases * p, cases * p * (1 - p)];
      }),
    );
  const all = addTallies(years);
  const meanLine = lineThrough(
    years.map(({ sum, wetDays }) => [
      wetDays > 0 ? shape * (sum / mean - wetDays) : 0,
      shape * wetDays,
    ]),
  );
  const shapeInformation = shape * (shape * trigamma(shape) - 1);
  const shapeLine = lineThrough(
    years.map(({ sum, logSum, wetDays }, year) => {
      const level = mean * exp(meanLine.slope * (year - meanLine.centre));
      const gaps = sum / level - wetDays - logSum + wetDays * log(level);
      return [wetDays > 0 ? shape * (wetDays * logGap(all) - gaps) : 0, wetDays * shapeInformation];
    }),
  );
  return {
    p01: chanceLine(p01, 'n01', 'n00'),
    p11: chanceLine(p11, 'n11', 'n10'),
    mean: meanLine,
    shape: shapeLine,
  };
}

export function fitMonths(
  tallies: GaugeTallies,
  season: Season,
  { parameters, estimator }: { parameters: ParameterForm; estimator: GammaEstimator },
): MonthModel[] {
  return poolParameters(tallies, season, estimator).map((pooled, slot) => {
    const years = tallies[slot];
    if (parameters === 'stationary') return pooled;
    if (parameters === 'trend') return { ...pooled, trend: fitTrend(years, pooled) };
    return { ...pooled, yearly: years.map((year) => shrunkParameters(year, pooled, estimator)) };
  });
}

/**
 * The parameters in a year counted from the first of `recordYears`. Outside the record, yearly
 * parameters repeat in their order, and a trend runs on for one record's length and then holds.
 */
export function parametersInYear(
  month: MonthModel,
  year: number,
  recordYears: number,
): RainParameters {
  const { yearly, trend } = month;
  if (yearly) return yearly[((year % recordYears) + recordYears) % recordYears];
  if (!trend) return month;

  const held = clamp(year, -recordYears, 2 * recordYears - 1);
  const factor = (name: ParameterName) => exp(trend[name].slope * (held - trend[name].centre));
  const chance = (name: 'p01' | 'p11') =>
    probability(1 / (1 + (1 - month[name]) / (month[name] * factor(name))));
  return {
    p01: chance('p01'),
    p11: chance('p11'),
    mean: month.mean * factor('mean'),
    shape: clamp(month.shape * factor('shape'), ...SHAPE_RANGE),
  };
}
