import { DAY, MINUTE, monthStart, type Calendar } from '@qanat/hydro';
import { parseClock, splitClock } from './clock.js';
import { namedMonth } from './months.js';
import { parseWhole } from './numbers.js';
import { LONGEST_VALUE, plain } from './text.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A day or a month as a cell writes it. */
export interface WrittenDate {
  /** Year, month and day; in the cell's own order where `orders` leaves a choice. */
  fields: [number, number, number];
  orders: readonly DateOrder[];
  hasDay: boolean;
  hasShortYear: boolean;
  /** Known from the name of the month. */
  calendar?: Calendar;
}

const YEAR_FIRST = ['ymd'] as const;
const YEAR_LAST = ['dmy', 'mdy'] as const;
const ANY_ORDER = ['dmy', 'mdy', 'ymd'] as const;

function settled(year: string, month: string | number, day?: string): WrittenDate {
  return {
    fields: [Number(year), Number(month), Number(day ?? 1)],
    orders: YEAR_FIRST,
    hasDay: day !== undefined,
    hasShortYear: year.length === 2,
  };
}

function withMonthName(text: string): WrittenDate | null {
  const parts =
    text.replace(/(\d)(st|nd|rd|th)\b| de /gi, '$1 ').match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const numbers = parts.filter((part) => /\d/.test(part));
  const words = parts.filter((part) => !/\d|^(mon|tue|wed|thu|fri|sat|sun)|^ماه$/i.test(part));
  const named = namedMonth(words.join(''));
  if (!named || numbers.length < 1 || numbers.length > 2) return null;
  const [year, day] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  const isDayAndMonth = day === undefined && year.length === 2 && /^\d/.test(text);
  if (![2, 4].includes(year.length) || isDayAndMonth) return null;
  return { ...settled(year, named.month, day), calendar: named.calendar };
}

/** Reads the form of a date; whether the day exists is for `DayCounter` to say. */
export function parseWrittenDate(text: string): WrittenDate | null {
  const three = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(text);
  if (three) {
    const [, first, , second, third] = three;
    if (first.length === 4 && third.length <= 2) return settled(first, second, third);
    if (first.length > 2 || ![2, 4].includes(third.length)) return null;
    const hasShortYear = third.length === 2;
    const fields: WrittenDate['fields'] = [Number(first), Number(second), Number(third)];
    return { fields, orders: hasShortYear ? ANY_ORDER : YEAR_LAST, hasDay: true, hasShortYear };
  }
  const yearFirst = /^(\d{4})[-/M](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)?$/.exec(text);
  if (yearFirst) return settled(yearFirst[1], yearFirst[2], yearFirst[3]);
  const monthFirst = /^(\d\d?)[-/.](\d{4})$/.exec(text);
  return monthFirst ? settled(monthFirst[2], monthFirst[1]) : withMonthName(text);
}

/** Whether a cell is a date that could not be taken for a number. */
export function looksLikeDate(cell: string): boolean {
  if (cell.length > LONGEST_VALUE) return false;
  const [day, clock] = splitClock(plain(cell));
  if (/^\d+(\.\d+)?$/.test(plain(cell))) return false;
  return parseWrittenDate(day) !== null && (clock === '' || parseClock(clock) !== null);
}

/** The first year of `1990-91`, `1990/1991` or `69-70`; NaN for anything else. */
export function parseYearSpan(cell = ''): number {
  const years = /^(\d\d|\d{4}) ?[-/_] ?(\d\d|\d{4})$/.exec(plain(cell))?.slice(1).map(Number);
  if (!years) return NaN;
  const [first, second] = years;
  if ((first + 1) % 100 === second % 100) return first;
  // Right-to-left text puts the later year first.
  return (second + 1) % 100 === first % 100 ? second : NaN;
}

export const parseYear = (cell?: string): number => parseWhole(cell) || parseYearSpan(cell);

/** A spreadsheet's count of days, in which 1900 is wrongly a leap year. */
export function serialToTime(serial: number): number {
  const days = serial - (serial < 61 && serial > 0 ? 25_568 : 25_569);
  return Math.round((days * DAY) / MINUTE) * MINUTE;
}

/** Whether a cell could be a spreadsheet's count of days, for a time from 1927 to 2119. */
export const looksLikeSerial = (cell: string): boolean =>
  /^[1-7]\d{4}([.,]\d+)?$/.test(plain(cell));

export const SOLAR_HIJRI_YEARS = [1200, 1499];

/** Turns the days of one calendar into times, quickly when months repeat. */
export class DayCounter {
  private month = NaN;
  private start = NaN;
  private days = 0;

  /** A calendar that was chosen, not detected, allows any year. */
  constructor(
    readonly calendar: Calendar,
    private readonly isChosen: boolean,
  ) {}

  /** Two-digit years lie in the hundred years up to now. */
  fullYear(year: number): number {
    const now = new Date().getUTCFullYear() - (this.calendar === 'gregorian' ? 0 : 621);
    return year < 100 ? now - ((now - year) % 100) : year;
  }

  /** NaN if there is no such day. */
  timeOf(year: number, month: number, day: number): number {
    if (!(month >= 1 && month <= 12)) return NaN;
    if (12 * year + month !== this.month) {
      const [first, last] =
        this.calendar === 'gregorian' ? [this.isChosen ? 1 : 1500, 9998] : SOLAR_HIJRI_YEARS;
      if (!(year >= first && year <= last)) return NaN;
      this.month = 12 * year + month;
      this.start = monthStart(year, month, this.calendar);
      this.days = (monthStart(year, month + 1, this.calendar) - this.start) / DAY;
    }
    return day >= 1 && day <= this.days ? this.start + (day - 1) * DAY : NaN;
  }
}
