import { InputError } from '@qanat/stats';
import { clockOf, type TimeAxis } from './axis.js';
import { calendarDate, monthLabel, waterYearOf } from './calendar.js';
import type { Calendar, Series } from './series.js';
import { formatTime, stepLabel, stepMilliseconds, stepsPerYear } from './time.js';
import { variables } from './variables.js';

export type Period = 'day' | 'month' | 'year';
export type Aggregate = 'sum' | 'mean' | 'min' | 'max';

export interface AggregateOptions {
  /** The calendar of the months or years made; the series' own by default. */
  calendar?: Calendar;
  /** By default what suits the series' variable, or the mean if that is unknown. */
  how?: Aggregate;
  /** How many of the series' steps a period may lack and still get a value. None by default. */
  maxMissing?: number;
  /** For years: the month of `calendar` in which they begin. */
  waterYearStart?: number;
}

export interface Aggregated {
  series: Series;
  /** Periods that got a value although `missing` steps were absent. */
  incomplete: { index: number; time: string; missing: number }[];
}

/** `values` holds what is present of a period of `expected` steps. */
const combine: Record<Aggregate, (values: Float64Array, expected: number) => number> = {
  sum: (values, expected) => total(values) * (expected / values.length),
  mean: (values) => total(values) / values.length,
  min: (values) => values.reduce((least, value) => Math.min(least, value)),
  max: (values) => values.reduce((most, value) => Math.max(most, value)),
};

function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

function periodAxis(first: number, step: Period, calendar: Calendar, yearStart: number): TimeAxis {
  if (step === 'day') return { step, calendar: 'gregorian', start: formatTime(first, step) };
  const { year, month } = calendarDate(first, calendar);
  const start =
    step === 'month'
      ? monthLabel(year, month)
      : monthLabel(waterYearOf(first, yearStart, calendar), yearStart);
  return { step, calendar, start };
}

function checkNesting(series: Series, periods: TimeAxis): void {
  const { name, step } = series;
  const tooCoarse = stepsPerYear(step) < stepsPerYear(periods.step);
  const opening = clockOf(periods).timeAt(0);
  const source = clockOf(series);
  const straddles =
    stepMilliseconds(step) === null &&
    (series.calendar !== periods.calendar || source.timeAt(source.indexAt(opening)) !== opening);
  if (tooCoarse || straddles) {
    throw new InputError(
      'STEP_TOO_COARSE',
      `"${name}" is ${stepLabel(step)}, and its steps do not fit inside the ${periods.step}s ` +
        'asked for. Use a daily record, or keep the periods that it has.',
    );
  }
}

/**
 * A series at a longer step. Each value counts in the period in which its step begins. Missing is
 * never zero: a period that lacks more than `maxMissing` steps (those outside the record too) is
 * missing, and a sum that lacks fewer is scaled up to the whole period.
 */
export function aggregateSeries(
  series: Series,
  step: Period,
  options: AggregateOptions = {},
): Aggregated {
  const { calendar = series.calendar, maxMissing = 0, waterYearStart = 1 } = options;
  const how = options.how ?? (series.variable ? variables[series.variable].aggregate : 'mean');
  const source = clockOf(series);
  const axis = periodAxis(source.timeAt(0), step, calendar, waterYearStart);
  checkNesting(series, axis);

  const periods = clockOf(axis);
  const { length } = series.values;
  const count = length === 0 ? 0 : periods.indexAt(source.timeAt(length - 1)) + 1;
  const incomplete: Aggregated['incomplete'] = [];
  const values = Float64Array.from({ length: count }, (_, index) => {
    const from = source.indexFrom(periods.timeAt(index));
    const to = source.indexFrom(periods.timeAt(index + 1));
    const present = series.values
      .subarray(Math.max(0, from), to)
      .filter((value) => !Number.isNaN(value));
    const missing = to - from - present.length;
    if (present.length === 0 || missing > maxMissing) return NaN;
    if (missing > 0) incomplete.push({ index, time: periods.label(index), missing });
    return combine[how](present, to - from);
  });
  return { series: { ...series, ...axis, start: periods.label(0), values }, incomplete };
}
