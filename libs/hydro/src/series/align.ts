import { InputError } from '@qanat/stats';
import { clockOf, sliceSeries, timeAt } from './axis.js';
import type { EventTable, Series } from './series.js';
import { stepLabel, stepsPerYear } from './time.js';

/** The times of a series' first and last values. */
function observedPeriod(series: Series) {
  const isPresent = (value: number) => !Number.isNaN(value);
  const [first, last] = [
    series.values.findIndex(isPresent),
    series.values.findLastIndex(isPresent),
  ];
  if (first < 0) {
    throw new InputError('EMPTY_SERIES', `"${series.name}" has no values. Choose another series.`);
  }
  const clock = clockOf(series);
  const description = `"${series.name}" runs from ${clock.label(first)} to ${clock.label(last)}`;
  return { from: clock.timeAt(first), to: clock.timeAt(last), description };
}

function checkSameSteps(a: Series, b: Series): void {
  if (stepsPerYear(a.step) !== stepsPerYear(b.step)) {
    throw new InputError(
      'DIFFERENT_STEPS',
      `"${a.name}" is ${stepLabel(a.step)} and "${b.name}" is ${stepLabel(b.step)}. ` +
        'Bring them to the same step first.',
    );
  }
  const clock = clockOf(a);
  const origin = timeAt(b, 0);
  if (a.calendar !== b.calendar || clock.timeAt(clock.indexAt(origin)) !== origin) {
    throw new InputError(
      'DIFFERENT_STEPS',
      `The steps of "${a.name}" (from ${a.start}) and "${b.name}" (from ${b.start}) do not ` +
        'begin at the same times. Bring them to a longer step of one calendar first.',
    );
  }
}

/** The series cut to the period that they share, so that equal indices are equal times. */
export function alignSeries(all: Series[]): Series[] {
  if (all.length === 0) return [];
  for (const series of all) checkSameSteps(all[0], series);
  const periods = all.map(observedPeriod);
  const latestStart = periods.reduce((a, b) => (b.from > a.from ? b : a));
  const earliestEnd = periods.reduce((a, b) => (b.to < a.to ? b : a));
  if (latestStart.from > earliestEnd.to) {
    throw new InputError(
      'NO_OVERLAP',
      `${earliestEnd.description} and ${latestStart.description}, so they share no time. ` +
        'Choose series that overlap.',
    );
  }
  return all.map((series) => sliceSeries(series, latestStart.from, earliestEnd.to));
}

/** Each shared step as an event, with a column for each series. Missing values stay NaN. */
export function seriesToEventTable(all: Series[]): EventTable {
  const aligned = alignSeries(all);
  const [{ step, values }] = aligned;
  const { label } = clockOf(aligned[0]);
  return {
    kind: 'events',
    name: aligned.map(({ name }) => name).join(', '),
    columns: aligned.map(({ name, unit, values }) => ({ name, unit, values })),
    starts: Array.from(values, (_, index) => label(index)),
    ends: null,
    meanInterarrivalYears: 1 / stepsPerYear(step),
  };
}
