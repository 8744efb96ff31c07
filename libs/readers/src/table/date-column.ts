import { DAY, type Calendar } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { parseClock, splitClock, type ClockReading } from '../cells/clock.js';
import {
  DayCounter,
  parseWrittenDate,
  serialToTime,
  SOLAR_HIJRI_YEARS,
  type DateOrder,
  type WrittenDate,
} from '../cells/dates.js';
import { commonest, mostly } from '../cells/kinds.js';
import { parseLooseNumber } from '../cells/numbers.js';
import { LONGEST_VALUE, plain } from '../cells/text.js';
import type { Resolution } from '../readings.js';
import type { Source } from '../source/source.js';
import { arrange, findDateOrder } from './date-order.js';
import { sampleOf, type Table } from './table.js';

/** How the rows of a table are dated. */
export interface Timing {
  /** The columns that make up the time, its main one first. */
  columns: number[];
  resolution: Resolution;
  calendar: Calendar;
  /** NaN if the row holds no time that exists. */
  timeOf(cells: string[]): number;
  offsetOf?(cells: string[]): number;
}

/** Solar Hijri years from here on lie so far ahead that they may well be lunar ones. */
const FIRST_DOUBTFUL_YEAR = 1415;

/** The calendar that the years, or the names of months, belong to. */
export function findCalendar(source: Source, years: number[], named?: Calendar): DayCounter {
  const { options, notes } = source;
  const known = years.filter((year) => year >= 0).sort((a, b) => a - b);
  const typical = known[known.length >> 1];
  const isHijri = typical >= SOLAR_HIJRI_YEARS[0] && typical <= SOLAR_HIJRI_YEARS[1];
  if (isHijri && typical >= FIRST_DOUBTFUL_YEAR && !options.dateCalendar && !named) {
    throw new InputError(
      'AMBIGUOUS_CALENDAR',
      `The year ${typical} may be lunar Hijri, which cannot be read. Convert such dates to ` +
        'Gregorian ones, or set the calendar if they are Solar Hijri.',
      { option: 'dateCalendar' },
    );
  }
  const calendar = options.dateCalendar ?? named ?? (isHijri ? 'solar-hijri' : 'gregorian');
  notes.understand(
    'Calendar',
    calendar === 'gregorian' ? 'Gregorian' : 'Solar Hijri',
    'dateCalendar',
  );
  const days = new DayCounter(calendar, options.dateCalendar !== undefined);
  if (typical < 100) {
    notes.warn(
      'CENTURY_ASSUMED',
      `Years have two digits, and ${String(typical).padStart(2, '0')} was read as ` +
        `${days.fullYear(typical)}. If that is wrong, set the calendar or write the years in full.`,
    );
  }
  return days;
}

/** Remembers the times of day that it has read, since a record repeats a few of them. */
export function clockReader(): (text: string) => ClockReading | null {
  const known = new Map<string, ClockReading | null>();
  return (text) => {
    let clock = known.get(text);
    if (clock === undefined) {
      clock = text.length > LONGEST_VALUE ? null : parseClock(plain(text));
      if (known.size < 10_000) known.set(text, clock);
    }
    return clock;
  };
}

const isSerial = (cell: string) => /^\d{3,5}([.,]\d+)?$/.test(plain(cell));

function serialTiming({ source }: Table, column: number): Timing {
  source.notes.warn(
    'SERIAL_DATES',
    'The dates are spreadsheet day numbers, counted from 1900. A workbook from an old Mac counts ' +
      'from 1904: read the workbook itself, or format the column as dates.',
  );
  const timeOf = (cells: string[]) =>
    isSerial(cells[column] ?? '') ? serialToTime(parseLooseNumber(cells[column])) : NaN;
  return { columns: [column], resolution: 'minute', calendar: 'gregorian', timeOf };
}

function dayReader(days: DayCounter, order: DateOrder, model?: WrittenDate) {
  let [lastText, lastTime] = ['', NaN];
  return (text: string): number => {
    if (text === lastText) return lastTime;
    lastText = text;
    const date = text.length > LONGEST_VALUE ? null : parseWrittenDate(text);
    const fields = date && date.hasDay === model?.hasDay && arrange(date, order);
    if (!fields || date.hasShortYear !== model.hasShortYear) return (lastTime = NaN);
    const [year, month, day] = fields;
    return (lastTime = days.timeOf(date.hasShortYear ? days.fullYear(year) : year, month, day));
  };
}

/** Times from one column of dates, in whatever form they are written. */
export function dateColumnTiming(table: Table, column: number): Timing {
  const cells = sampleOf(table, column).map(plain);
  if (mostly(cells, (cell) => isSerial(cell) && !/^\d\d\.\d{4}$/.test(cell))) {
    return serialTiming(table, column);
  }
  const parts = cells.map(splitClock);
  const dates = parts.flatMap(([day]) => parseWrittenDate(day.slice(0, LONGEST_VALUE)) ?? []);
  const formOf = (date: WrittenDate) => `${date.hasDay} ${date.hasShortYear}`;
  const usualForm = commonest(dates.map(formOf).reverse());
  const model = dates.find((date) => formOf(date) === usualForm);
  const order = findDateOrder(table, column, dates);
  const years = dates.map((date) => arrange(date, order)?.[0] ?? NaN);
  const days = findCalendar(table.source, years, model?.calendar);

  const [readDay, readClock] = [dayReader(days, order, model), clockReader()];
  // A daily total stamped 24:00 belongs to the day that it closes.
  const closesDays = parts.every(([, clock]) => readClock(clock)?.time === DAY);
  const split = (row: string[]) => splitClock(plain(row[column] ?? ''));
  const hasClock = !closesDays && parts.some(([, clock]) => clock !== '');
  const hasZone = parts.some(([, clock]) => !Number.isNaN(readClock(clock)?.offset ?? NaN));
  return {
    columns: [column],
    resolution: hasClock ? 'minute' : model?.hasDay === false ? 'month' : 'day',
    calendar: days.calendar,
    timeOf(row) {
      const [day, clock] = split(row);
      const sinceMidnight = clock === '' ? 0 : (readClock(clock)?.time ?? NaN);
      return readDay(day) + (closesDays ? sinceMidnight % DAY : sinceMidnight);
    },
    ...(hasZone && { offsetOf: (row) => readClock(split(row)[1])?.offset ?? NaN }),
  };
}
