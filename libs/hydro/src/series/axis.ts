import { calendarDate, monthLabel, monthStart } from './calendar.js';
import type { Series } from './series.js';
import { formatTime, parseTime, stepMilliseconds } from './time.js';

/** All that places a series' values in time. */
export type TimeAxis = Pick<Series, 'start' | 'step' | 'calendar'>;

/** An axis read once, for loops. Indices may lie outside the series. */
export interface Clock {
  timeAt(index: number): number;
  /** The index of the step that holds `time`. */
  indexAt(time: number): number;
  /** The index of the first step that begins at or after `time`. */
  indexFrom(time: number): number;
  label(index: number): string;
}

function fixedClock({ start, step }: TimeAxis, length: number): Omit<Clock, 'indexFrom'> {
  const origin = parseTime(start);
  const timeAt = (index: number) => origin + index * length;
  return {
    timeAt,
    indexAt: (time) => Math.floor((time - origin) / length),
    label: (index) => formatTime(timeAt(index), step),
  };
}

function calendarClock({ start, step, calendar }: TimeAxis): Omit<Clock, 'indexFrom'> {
  const [firstYear, firstMonth = 1] = start.split('-').map(Number);
  const months = step === 'year' ? 12 : 1;
  const timeAt = (index: number) => monthStart(firstYear, firstMonth + index * months, calendar);
  return {
    timeAt,
    indexAt(time) {
      const { year, month } = calendarDate(time, calendar);
      return Math.floor((12 * (year - firstYear) + month - firstMonth) / months);
    },
    label(index) {
      const { year, month } = calendarDate(timeAt(index), calendar);
      const label = monthLabel(year, month);
      return step === 'year' && month === 1 ? label.slice(0, 4) : label;
    },
  };
}

export function clockOf(axis: TimeAxis): Clock {
  const length = stepMilliseconds(axis.step);
  const clock = length === null ? calendarClock(axis) : fixedClock(axis, length);
  return { ...clock, indexFrom: (time) => clock.indexAt(time - 1) + 1 };
}

/** When a step begins. In a loop, use `clockOf`. */
export function timeAt(axis: TimeAxis, index: number): number {
  return clockOf(axis).timeAt(index);
}

/** A step's time in the series' own calendar. Water years keep their first month: `1984-10`. */
export function timeLabel(axis: TimeAxis, index: number): string {
  return clockOf(axis).label(index);
}

/** The index of the step that holds `time`; negative before the series starts. */
export function indexAt(axis: TimeAxis, time: number): number {
  return clockOf(axis).indexAt(time);
}

/** A time axis with its values. */
export type Timed = TimeAxis & Pick<Series, 'values'>;

/** The steps from the one that holds `from` to the one that holds `to`, as [first, past last). */
export function indexRange(series: Timed, from?: number, to?: number): [number, number] {
  const clock = clockOf(series);
  const { length } = series.values;
  const first = Math.min(length, from === undefined ? 0 : Math.max(0, clock.indexAt(from)));
  const end = to === undefined ? length : Math.min(length, clock.indexAt(to) + 1);
  return [first, Math.max(first, end)];
}

/** A copy of the steps from the one that holds `from` to the one that holds `to`, inclusive. */
export function sliceSeries<S extends Timed>(series: S, from?: number, to?: number): S {
  const [first, end] = indexRange(series, from, to);
  return { ...series, start: timeLabel(series, first), values: series.values.slice(first, end) };
}
