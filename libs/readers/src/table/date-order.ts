import { InputError } from '@qanat/stats';
import { splitClock } from '../cells/clock.js';
import { parseWrittenDate, type DateOrder, type WrittenDate } from '../cells/dates.js';
import { LONGEST_VALUE, plain } from '../cells/text.js';
import { quoted } from '../wording.js';
import type { Table } from './table.js';

const inWords = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' };

/** Year, month and day; null if the date cannot be in that order. */
export function arrange({ fields, orders }: WrittenDate, order: DateOrder) {
  if (orders.length === 1) return fields;
  if (!orders.includes(order)) return null;
  const [first, second, third] = fields;
  if (order === 'ymd') return fields;
  return order === 'dmy' ? [third, second, first] : [third, first, second];
}

/** What a column would be, were it written in one order. */
class Trial {
  faults = 0;
  isAlwaysFirstDay = true;
  readonly years = new Set<number>();
  readonly months = new Set<number>();

  constructor(readonly order: DateOrder) {}

  add(date: WrittenDate): void {
    const [year, month, day] = arrange(date, this.order) ?? [0, 0, 0];
    if (month < 1 || month > 12 || day < 1 || day > 31) this.faults++;
    this.isAlwaysFirstDay &&= day === 1;
    this.years.add(year);
    this.months.add(month);
  }
}

/** Enough rows against every other order that the rest of the file need not be read. */
const DECISIVE_FAULTS = 50;

function tryOrders(table: Table, column: number, orders: readonly DateOrder[]) {
  const trials = orders.map((order) => new Trial(order));
  let example: { cell: string; line: number } | undefined;
  table.scan(({ cells, line }) => {
    const cell = plain((cells[column] ?? '').slice(0, LONGEST_VALUE));
    const date = parseWrittenDate(splitClock(cell)[0]);
    if (!date || date.orders.length === 1) return false;
    if (date.hasShortYear || date.fields[0] !== date.fields[1]) example ??= { cell, line };
    for (const trial of trials) trial.add(date);
    return trials.filter(({ faults }) => faults < DECISIVE_FAULTS).length <= 1;
  });
  const fewest = Math.min(...trials.map(({ faults }) => faults));
  let left = trials.filter(({ faults }) => faults === fewest);
  // Days taken for two-digit years scatter a record over decades.
  const fewestYears = Math.min(...left.map(({ years }) => years.size));
  left = left.filter(({ years }) => years.size <= 1.5 * fewestYears);
  return { left, example };
}

function settle(table: Table, column: number, orders: readonly DateOrder[]): DateOrder {
  const { left, example } = tryOrders(table, column, orders);
  if (left.length === 1 || example === undefined) return left[0].order;

  const monthly = left.find(
    ({ isAlwaysFirstDay, years, months }) => isAlwaysFirstDay && years.size > 1 && months.size > 1,
  );
  const dotted = left.find(({ order }) => order === 'dmy' && /^\d+\.\d+\.\d{4}/.test(example.cell));
  const likely = monthly ?? dotted;
  if (likely) {
    table.source.notes.warn(
      'DATE_ORDER_ASSUMED',
      `No date shows whether the day or the month comes first; ${quoted(example.cell)} was read ` +
        `as ${inWords[likely.order]}. Set the date order if that is wrong.`,
    );
    return likely.order;
  }
  throw new InputError(
    'AMBIGUOUS_DATE_ORDER',
    `The date ${quoted(example.cell)} could be ${left.map(({ order }) => inWords[order]).join(' or ')}, ` +
      `and no other date settles it. Set the date order to ${left.map(({ order }) => order).join(' or ')}.`,
    { line: example.line, column: table.header[column] || undefined, option: 'dateOrder' },
  );
}

/** The order of day, month and year, from the whole column if its first rows leave it open. */
export function findDateOrder(table: Table, column: number, sample: WrittenDate[]): DateOrder {
  const { options, notes } = table.source;
  const open = sample.find(({ orders }) => orders.length > 1);
  if (!open) return options.dateOrder ?? 'ymd';
  const order = options.dateOrder ?? settle(table, column, open.orders);
  notes.understand('Date order', inWords[order], 'dateOrder');
  return order;
}
