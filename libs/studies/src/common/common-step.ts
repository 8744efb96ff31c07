import {
  aggregateSeries,
  calendarDate,
  clockOf,
  stepsPerYear,
  variables,
  type Aggregate,
  type Period,
  type Series,
  type Step,
  type TimeAxis,
} from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import { z } from 'zod';
import { capitalised, counted, listed, option } from '../study/index.js';
import { missingStepsAllowed } from './gaps.js';

export const stepOption = option(z.enum(['day', 'month', 'year']).optional(), {
  title: 'Time step',
  description: 'Bring series to this step first. Left empty, the longest of their own is used.',
  labels: { day: 'Days', month: 'Months', year: 'Years' },
});

/** Depths add up, even where the variable is unknown; anything else is averaged. */
export function usualAggregate({ variable, unit }: Series): Aggregate {
  if (variable) return variables[variable].aggregate;
  return unit === 'mm' ? 'sum' : 'mean';
}

const coarsest = (all: Series[]) =>
  all.reduce((a, b) => (stepsPerYear(b.step) < stepsPerYear(a.step) ? b : a));

/** The step at which the series can be compared; undefined if they are at it already. */
function sharedPeriod(all: Series[]): Period | undefined {
  const { step } = coarsest(all);
  if (all.every((series) => series.step === step)) return undefined;
  return step === 'month' || step === 'year' ? step : 'day';
}

export interface StepChoice {
  step?: Period;
  /** The percentage of its steps that a period may lack. */
  maxMissing: number;
}

export interface CommonStep {
  series: Series[];
  /** How each was brought there; null if it was at that step already. */
  aggregates: (Aggregate | null)[];
  warnings: Warning[];
}

/**
 * The series at `step`, or at the longest step among them. Months and years are those of the
 * coarsest series, so that a daily record can join one of Solar Hijri months or of water years.
 */
export function toCommonStep(
  all: Series[],
  { step, maxMissing }: StepChoice,
  how: (series: Series, index: number) => Aggregate = usualAggregate,
): CommonStep {
  const period = step ?? sharedPeriod(all);
  const model = coarsest(all);
  const waterYearStart = model.step === 'year' ? Number(model.start.split('-')[1] ?? 1) : 1;
  const warnings: Warning[] = [];
  const aggregates = all.map((series, index) =>
    period === undefined || series.step === period ? null : how(series, index),
  );
  const series = all.map((given, index) => {
    const aggregate = aggregates[index];
    if (period === undefined || aggregate === null) return given;
    const { series: made, incomplete } = aggregateSeries(given, period, {
      how: aggregate,
      calendar: model.calendar,
      waterYearStart,
      maxMissing: missingStepsAllowed(given.step, period, maxMissing),
    });
    if (incomplete.length > 0) {
      warnings.push({
        code: 'STEPS_INCOMPLETE',
        message:
          `${capitalised(given.name)}: short gaps in ${counted(incomplete.length, period)} ` +
          `(${listed(incomplete.map(({ time }) => time))}) were taken to be like the rest of the ${period}.`,
      });
    }
    return made;
  });
  return { series, aggregates, warnings };
}

/** The series' values at the steps of an axis like its own; NaN where it does not reach. */
export function valuesOnAxis(series: Series, axis: TimeAxis, length: number): Float64Array {
  const offset = clockOf(series).indexAt(clockOf(axis).timeAt(0));
  return new Float64Array(length).map((_, index) => series.values[offset + index] ?? NaN);
}

/** The year of each of the given steps, and its calendar month from 0; a year's is always 0. */
export function calendarOfRows(axis: TimeAxis, rows: number[]) {
  const { timeAt } = clockOf(axis);
  const dates = rows.map((row) => calendarDate(timeAt(row), axis.calendar));
  return {
    years: dates.map(({ year }) => year),
    months: Uint8Array.from(dates, ({ month }) => (axis.step === 'year' ? 0 : month - 1)),
  };
}

/** What one value of a series is called. */
export const stepNoun = (step: Step): string =>
  ['year', 'month', 'day', 'hour'].includes(step) ? step : 'time step';
