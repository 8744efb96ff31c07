import { parseClock } from '../cells/clock.js';
import { looksLikeDate, looksLikeSerial, parseYear } from '../cells/dates.js';
import { kindOf, mostly } from '../cells/kinds.js';
import { namedMonth } from '../cells/months.js';
import { parseWhole } from '../cells/numbers.js';
import { plain } from '../cells/text.js';
import { roleOfHeading, type Role, type Roles } from './roles.js';
import { sampleOf, type Table } from './table.js';
import { isYear, parseMonth } from './timing.js';

const within = (least: number, most: number) => (cell: string) =>
  parseWhole(cell) >= least && parseWhole(cell) <= most;
const isMonth = (cell: string) => parseMonth(cell) >= 1 && parseMonth(cell) <= 12;
const isNotMeasured = (cell: string) => !/^-?\d+[.,]\d+$/.test(cell);

/** Headings such as "mm", "min" and "gauge" have other meanings; the cells must bear a role out. */
const bearsOut: Partial<Record<Role, (cell: string) => boolean>> = {
  year: (cell) => parseYear(cell) >= 0 || within(0, 0)(cell) || looksLikeDate(cell),
  month: (cell) => isMonth(cell) || looksLikeDate(cell) || within(120_001, 250_012)(cell),
  day: (cell) => within(1, 366)(cell) || looksLikeDate(cell) || within(12e6, 25e6)(cell),
  hour: (cell) =>
    within(0, 2400)(cell) ||
    parseClock(plain(cell)) !== null ||
    looksLikeDate(cell) ||
    within(12e6, 25e12)(cell),
  minute: within(0, 59),
  start: (cell) => kindOf(cell) !== 'number' || isYear(cell) || within(12e6, 25e12)(cell),
  end: (cell) => kindOf(cell) !== 'number' || isYear(cell) || within(12e6, 25e12)(cell),
  station: isNotMeasured,
  id: isNotMeasured,
  name: (cell) => kindOf(cell) === 'text',
  counter: isNotMeasured,
  parameter: isNotMeasured,
};

/** Whether each number is mostly the one before it plus one, or starts over. */
function countsUp(numbers: number[]): boolean {
  const changes = numbers
    .slice(1)
    .flatMap((n, index) => (n === numbers[index] ? [] : n - numbers[index]));
  return changes.length === 0 || mostly(changes, (change) => Math.abs(change) === 1, 0.5);
}

/** Year, month, day and hour in columns with no heading, or with one that says nothing. */
function inferDateParts(table: Table, roles: Roles): void {
  const cellsOf = (column: number) =>
    sampleOf(table, column).filter((cell) => kindOf(cell) !== 'text' || namedMonth(cell));
  const fits = (column: number, test: (cell: string) => boolean) =>
    column in roles && roles[column] === undefined && mostly(cellsOf(column), test, 0.9);
  const isOpen = (column: number) => !table.hasHeader || table.header[column]?.length <= 1;

  const yearsOf = (column: number) => cellsOf(column).map(parseYear);
  const year = [0, 1].find(
    (column) =>
      fits(column, isYear) &&
      (isOpen(column) || column === 0) &&
      (fits(column + 1, isMonth) || new Set(cellsOf(column)).size > 2) &&
      countsUp(isOpen(column) ? yearsOf(column).sort() : yearsOf(column)),
  );
  if (year === undefined) return;
  roles[year] = 'year';
  if (year === 1 && !table.hasHeader) roles[0] ??= 'station';

  const parts = [
    ['month', isMonth],
    ['day', within(1, 31)],
    ['hour', within(0, 24)],
  ] as const;
  const keys = table.sample.map(({ cells }) => cells.slice(0, year + 1).join());
  for (const [offset, [role, test]] of parts.entries()) {
    const column = year + 1 + offset;
    // A further part is needed only while the parts so far repeat.
    if (new Set(keys).size > 0.9 * keys.length || !isOpen(column)) return;
    const isDayOfYear = role === 'month' && !fits(column, test) && fits(column, within(1, 366));
    if (isDayOfYear) roles[column] = 'dayOfYear';
    if (!fits(column, test) || column === roles.length - 1) return;
    roles[column] = role;
    table.sample.forEach(({ cells }, row) => (keys[row] += `,${cells[column]}`));
  }
}

export function findRoles(table: Table, fixed: Record<string, Role> = {}): Roles {
  const roles: Roles = table.header.map((heading, column) => {
    if (Object.hasOwn(fixed, heading)) return fixed[heading];
    const role = roleOfHeading(heading);
    if (role === undefined && heading !== '') return undefined;
    const cells = sampleOf(table, column);
    if (role === undefined) {
      if (mostly(cells, (cell) => kindOf(cell) === 'clock')) return 'hour';
      const isCounter = cells.every((cell, row) => parseWhole(cell) === parseWhole(cells[0]) + row);
      return table.hasHeader && column === 0 && isCounter && parseWhole(cells[0]) <= 1
        ? 'counter'
        : undefined;
    }
    const boundsEvent = (role === 'start' || role === 'end') && !/^(from|to)$/i.test(heading);
    if (boundsEvent && mostly(cells, looksLikeSerial)) return role;
    const test = bearsOut[role];
    if (role === 'date' && /^data$/i.test(heading) && !mostly(cells, looksLikeDate))
      return undefined;
    return test === undefined || cells.length === 0 || mostly(cells, test) ? role : undefined;
  });

  const hasDates = roles.some((_, column) => looksLikeDate(table.sample[0].cells[column] ?? ''));
  if (
    !hasDates &&
    !roles.some((role) => role === 'year' || role === 'date' || role === 'waterYear')
  ) {
    inferDateParts(table, roles);
  }
  return roles.map((role, column) => {
    if (role === 'minute' && roles[column - 1] !== 'hour') return undefined;
    const isMillimetres =
      role === 'month' && /^mm$/i.test(table.header[column]) && !roles.includes('year');
    return isMillimetres ? undefined : role;
  });
}
