import { InputError } from '@qanat/stats';
import type { Step } from './series.js';

// A time is a reading of the record's own clock, held as milliseconds since 1970 read as UTC.
// No time zone or daylight saving ever applies to it.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** The mean year, which turns a length of record into years. */
export const YEAR = 365.25 * DAY;

const isoTime = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d))?)?)?)?$/;

/** The first instant of `1984`, `1984-03`, `1984-03-21` or `1984-03-21T07:00`. */
export function parseTime(iso: string): number {
  const [, year, month = '01', day = '01', hour = '00', minute = '00', second = '00'] =
    isoTime.exec(iso) ?? [];
  const time = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
  // Date.parse rolls 30 February over into March.
  if (year === undefined || new Date(time).getUTCDate() !== Number(day)) {
    throw new InputError(
      'INVALID_TIME',
      `"${iso}" is not a time that exists. Write it like 1984-03, 1984-03-21 or 1984-03-21T07:00.`,
    );
  }
  return time;
}

const isoLengths: Partial<Record<Step, number>> = { year: 4, month: 7, day: 10 };

/** ISO 8601 in the Gregorian calendar, as long as the step needs. */
export function formatTime(time: number, step: Step): string {
  return new Date(time).toISOString().slice(0, isoLengths[step] ?? 16);
}

/** The length of a step; null for months and years, whose lengths vary. */
export function stepMilliseconds(step: Step): number | null {
  if (step === 'year' || step === 'month') return null;
  if (step === 'day') return DAY;
  if (step === 'hour') return HOUR;
  return parseFloat(step) * (step.endsWith('min') ? MINUTE : HOUR);
}

export function stepsPerYear(step: Step): number {
  const length = stepMilliseconds(step);
  if (length !== null) return YEAR / length;
  return step === 'year' ? 1 : 12;
}

const stepAdjectives: Partial<Record<Step, string>> = {
  year: 'yearly',
  month: 'monthly',
  day: 'daily',
  hour: 'hourly',
};

/** The step as an adjective: `daily`, `15-minute`, `3-hour`. */
export function stepLabel(step: Step): string {
  return stepAdjectives[step] ?? `${parseFloat(step)}-${step.endsWith('min') ? 'minute' : 'hour'}`;
}

/** The Gregorian year with its fraction: noon on 2 July 1985 is 1985.5. */
export function decimalYear(time: number): number {
  const year = new Date(time).getUTCFullYear();
  const [start, end] = [year, year + 1].map((each) => new Date(0).setUTCFullYear(each));
  return year + (time - start) / (end - start);
}
