import { CalendarDate, PersianCalendar } from '@internationalized/date';
import type { Calendar } from './series.js';
import { DAY } from './time.js';

const solarHijri = new PersianCalendar();
const JULIAN_DAY_OF_1970 = 2_440_588;

/** Months count from 1. */
export interface CalendarDay {
  year: number;
  month: number;
  day: number;
}

const names = (list: string): readonly string[] => list.split(' ');

export const monthNames: Record<Calendar, readonly string[]> = {
  gregorian: names(
    'January February March April May June July August September October November December',
  ),
  'solar-hijri': names(
    'Farvardin Ordibehesht Khordad Tir Mordad Shahrivar Mehr Aban Azar Dey Bahman Esfand',
  ),
};

/** The day on which a time falls. */
export function calendarDate(time: number, calendar: Calendar): CalendarDay {
  if (calendar === 'solar-hijri') {
    const { year, month, day } = solarHijri.fromJulianDay(
      Math.floor(time / DAY) + JULIAN_DAY_OF_1970,
    );
    return { year, month, day };
  }
  const date = new Date(time);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The first instant of a month. Months run on past the year's ends: 13 is next year's first. */
export function monthStart(year: number, month: number, calendar: Calendar): number {
  if (calendar === 'gregorian') return new Date(0).setUTCFullYear(year, month - 1, 1);
  const carried = Math.floor((month - 1) / 12);
  const first = new CalendarDate(solarHijri, year + carried, month - 12 * carried, 1);
  return (solarHijri.toJulianDay(first) - JULIAN_DAY_OF_1970) * DAY;
}

export function daysInMonth(year: number, month: number, calendar: Calendar): number {
  return (monthStart(year, month + 1, calendar) - monthStart(year, month, calendar)) / DAY;
}

/** The first instant of a Solar Hijri day; null if there is no such day. */
export function solarHijriToTime(year: number, month: number, day: number): number | null {
  const isWithin = (value: number, last: number) =>
    Number.isInteger(value) && value >= 1 && value <= last;
  const exists =
    isWithin(year, solarHijri.getYearsInEra() - 1) &&
    isWithin(month, 12) &&
    isWithin(day, daysInMonth(year, month, 'solar-hijri'));
  return exists ? monthStart(year, month, 'solar-hijri') + (day - 1) * DAY : null;
}

/** The year in which the water year that holds `time` begins, in month `startMonth`. */
export function waterYearOf(time: number, startMonth: number, calendar: Calendar): number {
  const { year, month } = calendarDate(time, calendar);
  return month >= startMonth ? year : year - 1;
}

/** `1984-03` */
export function monthLabel(year: number, month: number): string {
  return `${String(year).padStart(4, '0')}-${String(month).padStart(2, '0')}`;
}

/** `1984/85`, or `1984` when water years are calendar years. */
export function waterYearLabel(waterYear: number, startMonth: number): string {
  return startMonth === 1 ? `${waterYear}` : `${waterYear}/${`${waterYear + 1}`.slice(-2)}`;
}
