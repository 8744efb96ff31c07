import { mannKendall, mean, senSlope } from '@qanat/stats';
import { meanOfKnown } from './gauge-statistics.js';
import type { RainRecord } from './network.js';
import { logGap, shapeOfGap, type GammaEstimator, type RainParameters } from './parameters.js';
import { addTallies, tallyGauges, type Tally } from './tallies.js';
import { daysIn, times } from './timeline.js';
import { parameterNames, type ParameterName } from './varying-parameters.js';

/** A year needs this share of its days, or the missing season would pass for a change. */
const LEAST_COVERAGE = 0.9;
const LEAST_YEARS = 8;
const LEAST_WET_DAYS = 5;

/** Sen's slope, and the p-value of the Mann–Kendall test. */
export interface Trend {
  perDecade: number;
  pValue: number;
}

/** A trend is null where fewer than eight years give the parameter. */
export interface ParameterTrend {
  parameter: ParameterName;
  /** The network's mean in each year of the record. */
  yearly: (number | null)[];
  network: Trend | null;
  gauges: (Trend | null)[];
}

function estimates(year: Tally, estimator: GammaEstimator): RainParameters {
  const enough = year.wetDays >= LEAST_WET_DAYS;
  return {
    p01: year.n01 / (year.n00 + year.n01),
    p11: year.n11 / (year.n10 + year.n11),
    mean: year.sum / year.wetDays,
    shape: enough ? shapeOfGap(logGap(year), estimator) : NaN,
  };
}

function trendOf(yearly: number[]): Trend | null {
  const years = yearly.flatMap((value, year) => (Number.isNaN(value) ? [] : [year]));
  if (years.length < LEAST_YEARS) return null;
  const values = years.map((year) => yearly[year]);
  return { perDecade: 10 * senSlope(values, years), pValue: mannKendall(values).pValue };
}

/** How each parameter has moved, from its estimate over all of the season's days in each year. */
export function parameterTrends(record: RainRecord, estimator: GammaEstimator): ParameterTrend[] {
  const { years, blocks } = record.timeline;
  const yearDays = daysIn(blocks) / years;
  const gauges = tallyGauges(record).map((slots) =>
    times(years, (year) => {
      const tally = addTallies(slots.map((slot) => slot[year]));
      return tally.days >= LEAST_COVERAGE * yearDays ? estimates(tally, estimator) : null;
    }),
  );

  return parameterNames.map((parameter) => {
    const series = gauges.map((own) => own.map((year) => year?.[parameter] ?? NaN));
    const levels = series.map(meanOfKnown);
    const level = mean(levels.filter(Number.isFinite));
    // Departures from each gauge's own level, so that a gauge that opens or closes makes no step.
    const yearly = times(
      years,
      (year) => level + meanOfKnown(series.map((own, gauge) => own[year] - levels[gauge])),
    );
    return {
      parameter,
      yearly: yearly.map((value) => (Number.isNaN(value) ? null : value)),
      network: trendOf(yearly),
      gauges: series.map(trendOf),
    };
  });
}
