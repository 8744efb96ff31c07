import { HOUR, monthNames, type Calendar } from '@qanat/hydro';
import { parseYear, parseYearSpan } from '../cells/dates.js';
import { mostly } from '../cells/kinds.js';
import { namedMonth } from '../cells/months.js';
import { parseWhole } from '../cells/numbers.js';
import { plain } from '../cells/text.js';
import { splitHeading } from '../quantities/headings.js';
import { findCalendar, type Timing } from './date-column.js';
import type { Roles } from './roles.js';
import { sampleOf, type Table } from './table.js';
import { columnWith, isYear, parseMonth } from './timing.js';

/** A layout in which one row holds many times of one series, a column for each. */
export interface Spread {
  label: string;
  /** Its `timeOf` only tells rows of values from notes. */
  timing: Timing;
  slots: { column: number; timeOf(cells: string[]): number }[];
}

/** The columns headed by a run of numbers (`1`, `d1`, `01:00`) that rises by one. */
function numberedColumns({ header }: Table, lengths: number[]) {
  const found = header.flatMap((heading, column) => {
    const [, digits] =
      /^(?:[dhm]|day|hour|hr|month|value)?[ _]?(\d\d?)(?::00|h)?$/i.exec(plain(heading)) ?? [];
    return digits === undefined ? [] : { column, number: Number(digits) };
  });
  const isRun = found.every(
    ({ number }, index) => index === 0 || [found[index - 1].number + 1, 1].includes(number),
  );
  return isRun && lengths.includes(found.length) ? found : [];
}

function monthColumns(
  table: Table,
  year: number,
): { column: number; number: number; calendar?: Calendar }[] {
  const named = table.header.flatMap((heading, column) => {
    const found = namedMonth(splitHeading(heading).name);
    return found ? { column, number: found.month, calendar: found.calendar } : [];
  });
  if (named.length >= 3) return named;
  const initials = table.header.slice(year + 1, year + 13).join('');
  const isBare = !table.hasHeader && [13, 14].includes(table.header.length - year);
  if (isBare) {
    table.source.notes.warn(
      'MONTHS_ASSUMED',
      'The table has no header; the twelve columns after the year were read as its months, in ' +
        'order. Add a row of month names if they are not.',
    );
  }
  if (!isBare && initials !== 'JFMAMJJASOND') return numberedColumns(table, [12]);
  return Array.from({ length: 12 }, (_, index) => ({
    column: year + 1 + index,
    number: index + 1,
  }));
}

/** Whether a year that runs over New Year is named after its end. */
function isNamedAfterEnd({ source }: Table, label: string, first: number, calendar: Calendar) {
  if (parseYearSpan(label) > 0) return false;
  const chosen = source.options.yearLabel;
  const isEnd = (chosen ?? (calendar === 'gregorian' ? 'end' : 'start')) === 'end';
  const year = parseYear(label);
  const reading = `${year} begins in ${monthNames[calendar][first - 1]} ${isEnd ? year - 1 : year}`;
  source.notes.understand('Water year', reading, 'yearLabel');
  if (!chosen) {
    source.notes.warn(
      'WATER_YEAR_ASSUMED',
      `The rows are water years, read so that ${reading}. Set the water year label to ` +
        `"${isEnd ? 'start' : 'end'}" if that is a year off.`,
    );
  }
  return isEnd;
}

function monthsAcross(table: Table, roles: Roles): Spread | null {
  const year = [...table.header.keys()].find((column) => {
    const role = roles[column];
    if (role === 'year' || role === 'waterYear') return true;
    return column === 0 && mostly(sampleOf(table, 0), isYear);
  });
  if (year === undefined || roles.includes('month')) return null;
  const months = monthColumns(table, year);
  if (months.length === 0) return null;

  const labels = sampleOf(table, year);
  const days = findCalendar(table.source, labels.map(parseYear), months[0].calendar);
  const first = months[0].number;
  // Months in order that pass New Year make a water year; months in any other order do not.
  const follows = (index: number) => months[index].number === (months[index - 1].number % 12) + 1;
  const wraps =
    months.every((_, index) => index === 0 || follows(index)) &&
    months.some(({ number }) => number < first);
  const shift = wraps && isNamedAfterEnd(table, labels[0], first, days.calendar) ? -1 : 0;
  const day = columnWith(table, roles, 'day');
  const yearOf = (cells: string[]) => days.fullYear(parseYear(cells[year]));
  return {
    label: `a row for each ${day < 0 ? 'year' : 'year and day'}, a column for each month`,
    timing: {
      columns: day < 0 ? [year] : [year, day],
      resolution: day < 0 ? 'month' : 'day',
      calendar: days.calendar,
      timeOf: (cells) => days.timeOf(yearOf(cells), 1, day < 0 ? 1 : parseWhole(cells[day])),
    },
    slots: months.map(({ column, number }) => {
      const years = shift + (wraps && number < first ? 1 : 0);
      const timeOf = (cells: string[]) =>
        days.timeOf(yearOf(cells) + years, number, day < 0 ? 1 : parseWhole(cells[day]));
      return { column, timeOf };
    }),
  };
}

function daysAcross(table: Table, roles: Roles): Spread | null {
  const [year, month] = [columnWith(table, roles, 'year'), columnWith(table, roles, 'month')];
  const numbered = numberedColumns(table, [31]);
  if (year < 0 || month < 0 || numbered.length === 0) return null;
  const days = findCalendar(table.source, sampleOf(table, year).map(parseYear));
  const onDay = (day: number) => (cells: string[]) =>
    days.timeOf(days.fullYear(parseYear(cells[year])), parseMonth(cells[month]), day);
  return {
    label: 'a row for each month, a column for each day',
    timing: {
      columns: [year, month],
      resolution: 'day',
      calendar: days.calendar,
      timeOf: onDay(1),
    },
    slots: numbered.map(({ column, number }) => ({ column, timeOf: onDay(number) })),
  };
}

export function findSpread(table: Table, roles: Roles): Spread | null {
  return monthsAcross(table, roles) ?? daysAcross(table, roles);
}

/** Bare numbers 1 to 24 could as well be gauges, so hours must say what they are, or start at 0. */
export function hoursAcross(table: Table, timing: Timing): Spread | null {
  const hours = timing.resolution === 'day' ? numberedColumns(table, [24]) : [];
  if (hours.length === 0 || !/h|:|^0/i.test(table.header[hours[0].column])) return null;
  return {
    label: 'a row for each day, a column for each hour',
    timing: { ...timing, resolution: 'minute' },
    slots: hours.map(({ column, number }) => ({
      column,
      timeOf: (cells) => timing.timeOf(cells) + number * HOUR,
    })),
  };
}
