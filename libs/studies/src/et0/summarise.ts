import {
  aggregateSeries,
  calendarDate,
  clockOf,
  stepDays,
  type Period,
  type Series,
} from '@qanat/hydro';
import { mean, quantileOfSorted, sortedCopy } from '@qanat/stats';
import { missingStepsAllowed } from '../common/gaps.js';
import { et0Series } from './products.js';
import type { Et0Result } from './result.js';

/** ET0 in one calendar month over all years, in mm a day. */
export interface MonthSpread {
  /** From 0. */
  month: number;
  mean: number;
  quantile(p: number): number;
}

export interface Et0Summary {
  series: Series;
  monthly: Series;
  /** The complete years. */
  years: { year: number; total: number }[];
  /** mm a day at the steps that have a value, in rising order. */
  rates: Float64Array;
  months: MonthSpread[];
}

function totals(series: Series, period: Period, percent: number): Series {
  if (series.step === period) return series;
  const maxMissing = missingStepsAllowed(series.step, period, percent);
  return aggregateSeries(series, period, { maxMissing }).series;
}

export function summariseEt0(result: Et0Result, maxMissing: number): Et0Summary {
  const series = et0Series(result);
  const monthly = totals(series, 'month', maxMissing);
  const yearly = totals(monthly, 'year', 0);
  const years = Array.from(yearly.values, (total, index) => ({
    year: parseInt(yearly.start) + index,
    total,
  })).filter(({ total }) => !Number.isNaN(total));

  const { days } = stepDays(series, series.values.length);
  const { timeAt } = clockOf(series);
  const byMonth = Array.from({ length: 12 }, (): number[] => []);
  series.values.forEach((value, index) => {
    const { month } = calendarDate(timeAt(index), series.calendar);
    if (!Number.isNaN(value)) byMonth[month - 1].push(value / days[index]);
  });
  const months = byMonth.flatMap((rates, month) => {
    if (rates.length === 0) return [];
    const sorted = sortedCopy(rates);
    return [{ month, mean: mean(rates), quantile: (p: number) => quantileOfSorted(sorted, p) }];
  });
  return { series, monthly, years, months, rates: sortedCopy(byMonth.flat()) };
}
