import { looksLikeDate, looksLikeSerial } from '../cells/dates.js';
import { kindOf, mostly } from '../cells/kinds.js';
import { describeHeading, describeTitle, splitHeading } from '../quantities/headings.js';
import { dimensionOf, parseUnit } from '../quantities/units.js';
import type { Quantity } from '../readings.js';
import { dateColumnTiming, type Timing } from './date-column.js';
import type { Dialect } from './dialect.js';
import { findRoles } from './find-roles.js';
import type { Roles } from './roles.js';
import { findSpread, hoursAcross, type Spread } from './spread.js';
import { findStationColumns, type StationColumns } from './stations.js';
import { sampleOf, type Table } from './table.js';
import { columnWith, findTiming } from './timing.js';

/** What each column of a table is for. */
export interface Layout {
  roles: Roles;
  timing: Timing | null;
  ending: Timing | null;
  spread: Spread | null;
  stations: StationColumns | null;
  /** The column that says what each row measures, or -1. */
  parameter: number;
  /** In a spread table, one entry stands for all its columns. */
  values: { column: number; quantity: Quantity }[];
}

/** A title speaks for the columns only if none of them names a variable itself. */
function withTitle(table: Table, quantities: Quantity[]): Quantity[] {
  const title = describeTitle(table.titles);
  const isSilent = quantities.every(({ variable }) => variable === null);
  const fits = (quantity: Quantity, unit: string | null) =>
    !quantity.variable || !unit || parseUnit(unit)?.dimension === dimensionOf[quantity.variable];
  const isUniform = new Set(quantities.map(({ unit }) => unit)).size === 1;
  return quantities.map((own) => {
    const titled = { ...own, variable: title.variable };
    const quantity = isSilent && isUniform && fits(titled, own.unit) ? titled : own;
    const takesUnit = (quantity.variable !== null || isSilent) && fits(quantity, title.unit);
    return { ...quantity, unit: own.unit ?? (takesUnit ? title.unit : null) };
  });
}

function valueColumns(
  table: Table,
  roles: Roles,
  taken: number[],
  dialect: Dialect,
): Layout['values'] {
  const found = table.header.flatMap((heading, column) => {
    if (roles[column] !== undefined || taken.includes(column)) return [];
    const name = heading || `column ${column + 1}`;
    const quantity = dialect.quantity ? dialect.quantity(name) : describeHeading(name);
    if (!quantity || table.source.options.overrides?.[quantity.name]?.skip) return [];
    const cells = sampleOf(table, column);
    const isText =
      cells.length >= 100 && !quantity.variable && cells.every((cell) => kindOf(cell) !== 'number');
    return isText ? [] : { column, quantity };
  });
  if (dialect.quantity) return found;
  const quantities = withTitle(
    table,
    found.map(({ quantity }) => quantity),
  );
  return found.map(({ column }, index) => ({ column, quantity: quantities[index] }));
}

function spreadValues(
  table: Table,
  { slots: [{ column }] }: Spread,
  dialect: Dialect,
): Layout['values'] {
  if (dialect.spreadQuantity) return [{ column, quantity: dialect.spreadQuantity }];
  const { unit } = splitHeading(table.header[column]);
  const [quantity] = withTitle(table, [{ name: table.source.stem, variable: null, unit }]);
  return [{ column, quantity: { ...quantity, name: quantity.variable ?? quantity.name } }];
}

export function findLayout(table: Table, dialect: Dialect = {}): Layout {
  const roles = findRoles(table, dialect.roles);
  let spread = findSpread(table, roles);
  const dated = spread?.timing ?? findTiming(table, roles);
  spread ??= dated && hoursAcross(table, dated);
  const timing = spread?.timing ?? dated;

  const end = columnWith(table, roles, 'end');
  const isTime = (cell: string) => looksLikeDate(cell) || looksLikeSerial(cell);
  const hasEnds = timing && end >= 0 && mostly(sampleOf(table, end), isTime);
  const times = table.sample.map(({ cells }, row) => timing?.timeOf(cells) ?? row);
  const timesRepeat = new Set(times).size < 0.75 * times.length;
  if (!table.hasHeader && timing && !roles.includes('station')) {
    const named = roles.findIndex(
      (role, column) =>
        !role && mostly(sampleOf(table, column), (cell) => kindOf(cell) === 'text', 1),
    );
    if (named >= 0 && !timing.columns.includes(named)) roles[named] = 'name';
  }
  const stations = findStationColumns(table, roles, timesRepeat);
  if (!timing) {
    // Without dates these are traits like any other: the month of a flood, the height of its gauge.
    const traits = ['month', 'day', 'dayOfYear', 'hour', 'minute', 'elevation', 'start', 'end'];
    roles.forEach((role, column) => traits.includes(role ?? '') && (roles[column] = undefined));
  } else if (!stations && roles.includes('elevation')) {
    // With no station for it to describe, an elevation is a water level.
    roles[roles.indexOf('elevation')] = undefined;
  }

  const taken = [...(timing?.columns ?? []), ...(stations?.columns ?? [])];
  const values = spread
    ? spreadValues(table, spread, dialect)
    : valueColumns(table, roles, taken, dialect);
  return {
    roles,
    timing,
    ending: hasEnds ? dateColumnTiming(table, end) : null,
    spread,
    stations,
    parameter: values.length === 1 ? columnWith(table, roles, 'parameter') : -1,
    values,
  };
}
