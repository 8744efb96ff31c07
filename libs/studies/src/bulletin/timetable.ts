import { CalendarDateTime } from '@internationalized/date';
import { calendarDate, daysInMonth, monthLabel, monthNames, monthStart } from '@qanat/hydro';
import type { Calendar } from '@qanat/hydro';

const DAY_MS = 86_400_000;

export interface Timetable {
  calendar: Calendar;
  /** Of the month; a shorter month uses its last. */
  day: number;
  /** `HH:MM` on the clocks of `timeZone`. */
  time: string;
  timeZone: string;
}

/** The timetable of a stored schedule. */
export function timetableOf(
  schedule: Omit<Timetable, 'calendar'> & { calendar: string },
): Timetable {
  const { calendar, day, time, timeZone } = schedule;
  return { calendar: calendar as Calendar, day, time, timeZone };
}

/** A bulletin and when it is due. */
export interface Issue {
  /** The month that it reports on, which is the one before that in which it is due. */
  period: string;
  dueAt: Date;
}

/** The label of a `monthNumber`. */
export const labelOfMonth = (month: number) => monthLabel(Math.floor(month / 12), (month % 12) + 1);

/** A time that the clocks skip comes as much later, and one that they repeat counts the first time. */
export function issueOf({ calendar, day, time, timeZone }: Timetable, period: string): Issue {
  const [year, month] = period.split('-').map(Number);
  const days = Math.min(day, daysInMonth(year, month + 1, calendar));
  const date = calendarDate(
    monthStart(year, month + 1, calendar) + (days - 1) * DAY_MS,
    'gregorian',
  );
  const [hour, minute] = time.split(':').map(Number);
  const clock = new CalendarDateTime(date.year, date.month, date.day, hour, minute);
  return { period, dueAt: clock.toDate(timeZone) };
}

/** The first `count` issues that are due after `moment`. */
export function issuesAfter(timetable: Timetable, moment: Date, count = 1): Issue[] {
  const { year, month } = calendarDate(moment.getTime(), timetable.calendar);
  const earliest = 12 * year + month - 3;
  return Array.from({ length: count + 3 }, (_, i) => issueOf(timetable, labelOfMonth(earliest + i)))
    .filter(({ dueAt }) => dueAt > moment)
    .slice(0, count);
}

/** The issue that was found to be due at `dueAt`, even if the zone's rules have changed since. */
export function issueDueAt(timetable: Timetable, dueAt: Date): Issue {
  return issuesAfter(timetable, new Date(dueAt.getTime() - 2 * DAY_MS))[0];
}

function localDate({ calendar, timeZone }: Pick<Timetable, 'calendar' | 'timeZone'>, moment: Date) {
  const parts = new Intl.DateTimeFormat('en-US', { timeZone }).formatToParts(moment);
  const [year, month, day] = ['year', 'month', 'day'].map((name) =>
    Number(parts.find(({ type }) => type === name)?.value),
  );
  return calendarDate(Date.UTC(year, month - 1, day), calendar);
}

/** The last month that has ended at `moment`. */
export function lastPeriod(timetable: Timetable, moment: Date): string {
  const { year, month } = localDate(timetable, moment);
  return labelOfMonth(12 * year + month - 2);
}

/** `5 January 2018` or `15 Dey 1396`. */
export function readableDay(timetable: Pick<Timetable, 'calendar' | 'timeZone'>, moment: Date) {
  const { year, month, day } = localDate(timetable, moment);
  return `${day} ${monthNames[timetable.calendar][month - 1]} ${year}`;
}

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone }));
  } catch {
    return false;
  }
}
