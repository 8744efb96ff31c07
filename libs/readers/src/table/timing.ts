import { DAY, MINUTE } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { splitClock, zoneOffset } from '../cells/clock.js';
import {
  looksLikeDate,
  looksLikeSerial,
  parseWrittenDate,
  parseYear,
  parseYearSpan,
} from '../cells/dates.js';
import { kindOf, mostly } from '../cells/kinds.js';
import { namedMonth } from '../cells/months.js';
import { parseWhole } from '../cells/numbers.js';
import { plain } from '../cells/text.js';
import { clockReader, dateColumnTiming, findCalendar, type Timing } from './date-column.js';
import type { Role, Roles } from './roles.js';
import { chosenColumn, sampleOf, type Table } from './table.js';

export const parseMonth = (cell = ''): number =>
  parseWhole(cell) || (namedMonth(cell)?.month ?? NaN);
export const isYear = (cell: string): boolean => parseYear(cell) >= 1200 && parseYear(cell) <= 2500;

/** `19840321` or `1984032107`, which only the range of its parts tells from a number. */
function isCompactDate(cell: string): boolean {
  const [day] = splitClock(plain(cell));
  const [year, month, date] = (/^\d{8}$/.test(day) && parseWrittenDate(day)?.fields) || [0, 0, 0];
  return year >= 1200 && year <= 2200 && month >= 1 && month <= 12 && date >= 1 && date <= 31;
}

/** The first column with the role that has any cells. */
export const columnWith = (table: Table, roles: Roles, role: Role): number =>
  roles.findIndex((found, column) => found === role && sampleOf(table, column).length > 0);

function findDateColumn(table: Table, roles: Roles): number {
  const holdsDates = (column: number) => {
    const cells = sampleOf(table, column).slice(0, 40);
    if (roles[column] === 'end' || roles[column] === 'remark') return false;
    if (mostly(cells, (cell) => parseYearSpan(cell) > 0)) return false;
    if (roles[column] === 'start' && mostly(cells, looksLikeSerial)) return true;
    const mayBeCompact = column === 0 || roles[column] !== undefined || !table.hasHeader;
    const isCompact =
      mayBeCompact &&
      !roles[column]?.match(/station|id/) &&
      new Set(cells).size > 1 &&
      cells.every(isCompactDate);
    return isCompact || mostly(cells, looksLikeDate, 0.5);
  };
  const dated = [...table.header.keys()].filter(holdsDates);
  const headed = [columnWith(table, roles, 'start'), columnWith(table, roles, 'date')];
  const hasParts = ['year', 'month', 'day'].every((role) => roles.some((found) => found === role));
  return (
    headed.find((column) => dated.includes(column)) ??
    // "Data" is a date in Italian and a value in English; "from" may head any number.
    (hasParts || /^data$/i.test(table.header[headed[1]]) || headed[1] < 0
      ? undefined
      : headed[1]) ??
    (hasParts ? undefined : dated[0]) ??
    -1
  );
}

/** Times from a year and, where the table has them, a month and a day, or a day of the year. */
function splitTiming(table: Table, roles: Roles, year: number): Timing {
  const month = columnWith(table, roles, 'month');
  const day = columnWith(table, roles, 'day');
  const dayOfYear = month >= 0 ? -1 : Math.max(day, columnWith(table, roles, 'dayOfYear'));
  const years = sampleOf(table, year);
  if (
    month >= 0 &&
    (roles[year] === 'waterYear' || years.some((cell) => parseYearSpan(cell) > 0))
  ) {
    throw new InputError(
      'AMBIGUOUS_WATER_YEAR',
      'Months are listed by water year, and the month in which it begins is not known. Add a ' +
        'column of calendar years, or lay the table out with a column for each month.',
      { column: table.header[year] },
    );
  }
  const named = month < 0 ? undefined : namedMonth(sampleOf(table, month)[0])?.calendar;
  const days = findCalendar(table.source, years.map(parseYear), named);
  const isShort = mostly(years, (cell) => parseYear(cell) < 100 || /^0+$/.test(cell));
  const hasDay = day >= 0 || dayOfYear >= 0;
  return {
    columns: [year, month, month >= 0 ? day : dayOfYear].filter((column) => column >= 0),
    resolution: hasDay ? 'day' : month >= 0 ? 'month' : 'year',
    calendar: days.calendar,
    timeOf(cells) {
      const written = parseWhole(cells[year]) === 0 ? 0 : parseYear(cells[year]);
      const full = isShort ? days.fullYear(written) : written;
      if (month >= 0) {
        return days.timeOf(full, parseMonth(cells[month]), day < 0 ? 1 : parseWhole(cells[day]));
      }
      const start = days.timeOf(full, 1, 1);
      if (dayOfYear < 0) return start;
      const count = parseWhole(cells[dayOfYear]);
      const time = start + (count - 1) * DAY;
      return count >= 1 && (count <= 365 || time < days.timeOf(full + 1, 1, 1)) ? time : NaN;
    },
  };
}

function withTimeOfDay(table: Table, roles: Roles, timing: Timing): Timing {
  const hour = roles.findIndex(
    (role, column) => role === 'hour' && !timing.columns.includes(column),
  );
  if (hour < 0) return timing;
  const sample = sampleOf(table, hour).map(plain);
  const isStampedTwice =
    timing.resolution === 'minute' && table.sample.some(({ cells }) => timing.timeOf(cells) % DAY);
  if (timing.resolution === 'month' || timing.resolution === 'year' || isStampedTwice)
    return timing;
  // One hour on every row is the hour of a daily reading; if it is 24, the day must not move.
  if (
    sample.length === 0 ||
    (sample.length > 1 && sample.every((cell) => /^24(:?00)*$/.test(cell)))
  )
    return timing;

  const minute = columnWith(table, roles, 'minute');
  const isPacked = sample.some((cell) => parseWhole(cell) >= 100);
  const readClock = clockReader();
  const clockOf = (cells: string[]) => {
    const cell = cells[hour] ?? '';
    const whole = parseWhole(cell);
    return readClock(whole >= 0 ? String(whole).padStart(isPacked ? 4 : 2, '0') : cell);
  };
  const minutesOf = (cells: string[]) => {
    const minutes = minute < 0 ? 0 : parseWhole(cells[minute]);
    return minutes < 60 ? minutes * MINUTE : NaN;
  };
  const hasZone = table.sample.some(({ cells }) => !Number.isNaN(clockOf(cells)?.offset ?? NaN));
  return {
    ...timing,
    columns: [...timing.columns, hour, minute].filter((column) => column >= 0),
    resolution: 'minute',
    timeOf: (cells) => timing.timeOf(cells) + (clockOf(cells)?.time ?? NaN) + minutesOf(cells),
    ...(hasZone && { offsetOf: (cells) => clockOf(cells)?.offset ?? NaN }),
  };
}

/** How the rows are dated; null if they are not. */
export function findTiming(table: Table, roles: Roles): Timing | null {
  const date = chosenColumn(table, 'dateColumn') ?? findDateColumn(table, roles);
  const holdsYears =
    date >= 0 &&
    mostly(
      sampleOf(table, date),
      (cell) => isYear(cell) && (kindOf(cell) === 'number' || parseYearSpan(cell) > 0),
    );
  const year = holdsYears
    ? date
    : [columnWith(table, roles, 'year'), columnWith(table, roles, 'waterYear')].find(
        (at) => at >= 0,
      );

  let timing: Timing;
  if (date >= 0 && !holdsYears) timing = dateColumnTiming(table, date);
  else if (year !== undefined) timing = splitTiming(table, roles, year);
  else return null;

  timing = withTimeOfDay(table, roles, timing);
  const zone = columnWith(table, roles, 'zone');
  return zone < 0 ? timing : { ...timing, offsetOf: (cells) => zoneOffset(cells[zone]) };
}
