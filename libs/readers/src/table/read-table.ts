import { InputError } from '@qanat/stats';
import { enforceLimit } from '../limits.js';
import { describeHeading, isTrait } from '../quantities/headings.js';
import type { Quantity, Readings, RowGroup } from '../readings.js';
import { counted, listed, quoted } from '../wording.js';
import { findDecimal } from './decimal.js';
import type { Dialect } from './dialect.js';
import { badDate, isNote, refuseLongRow } from './faults.js';
import { Groups, type Group } from './groups.js';
import { findLayout, type Layout } from './layout.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';
import { ValueReader } from './value-reader.js';

const { isNaN } = Number;
const PREVIEW_ROWS = 20;

export function previewOf({ header, sample }: Table): Readings['preview'] {
  const shown = ({ cells }: Row) => header.map((_, column) => (cells[column] ?? '').slice(0, 200));
  return { header, rows: sample.slice(0, PREVIEW_ROWS).map(shown) };
}

function explain(table: Table, { timing, spread, stations }: Layout): void {
  const { notes, sheet } = table.source;
  const named = (columns: number[]) =>
    listed(columns.map((column) => table.header[column] || `column ${column + 1}`));
  const separator = table.separator === 'gaps' ? 'space' : table.separator;
  if (!sheet) notes.understand('Separator', separator, 'separator');
  const rows = stations ? 'a row for each station and time' : 'a row for each time';
  notes.understand('Layout', spread?.label ?? (timing ? rows : 'a row for each event'));
  notes.understand('Dates', timing ? `in ${named(timing.columns)}` : 'none', 'dateColumn');
  if (stations) notes.understand('Stations', `in ${named(stations.columns)}`, 'stationColumn');
}

/** Visits the rows of values. Totals and remarks may follow them, but not stand among them. */
function scanValueRows(
  table: Table,
  { timing }: Layout,
  columns: number[],
  visit: (row: Row, time: number) => void,
) {
  const { header, source } = table;
  let note: Row | undefined;
  let noteCount = 0;
  table.scan((row) => {
    const time = timing ? timing.timeOf(row.cells) : 0;
    if (isNaN(time) || !timing) {
      if (
        table.hasHeader &&
        row.cells.every((cell, column) => header[column]?.startsWith(cell)) &&
        row.cells.some((cell) => /\p{L}{2}/u.test(cell))
      )
        return;
      if (row.cells.every((cell) => /^[-=_+:]*$/.test(cell))) return;
      if (isNote(row, columns, timing !== null)) {
        note ??= row;
        noteCount++;
        return;
      }
      if (timing) throw badDate(table, timing, row);
    }
    if (note) {
      throw new InputError(
        'TEXT_AMONG_ROWS',
        `${quoted(note.cells.filter(Boolean).join(' '))} stands among the rows of values. ` +
          'Remove the line, or start it with # to make it a comment.',
        { line: note.line },
      );
    }
    refuseLongRow(table, row);
    visit(row, time);
  });
  if (note) {
    source.notes.understand(
      'Left out',
      `${counted(noteCount, 'line')} of totals or notes, from line ${note.line}`,
    );
  }
}

function collect(table: Table, layout: Layout, dialect: Dialect) {
  const { timing, ending, spread, values } = layout;
  const columns = (spread?.slots ?? values).map(({ column }) => column);
  // Agencies write points, unless a spreadsheet has saved their file again.
  const decimal = findDecimal(table, columns, dialect.quantity && 'point');
  const readers = values.map(({ quantity }) => new ValueReader(quantity, table, decimal, dialect));
  const groups = new Groups(table, dialect, layout.stations, layout.parameter, values.length);
  const unit = layout.roles.indexOf('unit');
  let cellCount = 0;

  scanValueRows(table, layout, columns, (row, time) => {
    const group = groups.of(row);
    enforceLimit('values', (cellCount += columns.length), row.line);
    if (unit >= 0 && row.cells[unit] && row.cells[unit] !== group.firstRow.cells[unit]) {
      throw new InputError(
        'MIXED_UNITS',
        `The unit changes from ${quoted(group.firstRow.cells[unit] ?? '')} to ${quoted(row.cells[unit])}. ` +
          'Convert the values to one unit, or split the file.',
        { line: row.line, column: table.header[unit] },
      );
    }
    if (spread) {
      for (const { column, timeOf } of spread.slots) {
        const [slotTime, value] = [timeOf(row.cells), readers[0].read(row, column)];
        // Days that a month lacks are left empty, or filled with a missing-value code.
        if (isNaN(slotTime) && value > -99) throw badDate(table, spread.timing, row, column);
        if (isNaN(slotTime)) continue;
        group.lines.push(row.line);
        group.times.push(slotTime);
        group.values[0].push(value);
      }
      return;
    }
    group.lines.push(row.line);
    group.times.push(time);
    if (timing?.offsetOf) group.offsets.push(timing.offsetOf(row.cells));
    if (ending) group.ends.push(ending.timeOf(row.cells));
    for (let index = 0; index < readers.length; index++) {
      group.values[index].push(readers[index].read(row, columns[index]));
    }
  });
  return { groups: groups.all, readers };
}

/** In a long table, cells beside a value may say what it measures, and in which unit. */
function quantityOfGroup(
  { firstRow: { cells } }: Group,
  own: Quantity,
  layout: Layout,
  dialect: Dialect,
) {
  const describe = dialect.quantity ?? describeHeading;
  const quantity =
    layout.parameter < 0 ? own : describe((cells[layout.parameter] ?? '').slice(0, 200));
  const unit = layout.values.length === 1 ? cells[layout.roles.indexOf('unit')] : undefined;
  return quantity && { ...quantity, unit: quantity.unit ?? (unit || null) };
}

/** Reads a table in any layout, by the rules of its dialect if it has one. */
export function readTable(
  table: Table,
  dialect: Dialect = {},
  layout = findLayout(table, dialect),
): Readings {
  const { timing, roles } = layout;
  explain(table, layout);
  const { groups, readers } = collect(table, layout, dialect);
  const holdsValues = readers.map((reader) => reader.conclude());
  const empty = readers.filter(
    (_, index) => !holdsValues[index] && table.header[layout.values[index].column],
  );
  if (empty.length > 0) {
    table.source.notes.understand(
      'Columns without numbers',
      listed(
        empty.map(({ quantity }) => quantity.name),
        12,
      ),
    );
  }

  const toRowGroup = (group: Group): RowGroup => ({
    station: group.station,
    lines: group.lines.view(),
    times: timing && group.times.view(),
    ...(group.offsets.length > 0 && { offsets: group.offsets.view() }),
    ...(group.ends.length > 0 && { ends: group.ends.view() }),
    columns: readers.flatMap((reader, index) => {
      const quantity =
        holdsValues[index] && quantityOfGroup(group, reader.quantity, layout, dialect);
      return quantity ? { ...quantity, values: group.values[index].view() } : [];
    }),
  });
  const datesEvents = timing?.resolution === 'year' || roles[timing?.columns[0] ?? -1] === 'start';
  const hasTraits = readers.some(({ quantity }) => isTrait(quantity.name));
  const {
    shape = datesEvents && hasTraits ? 'events' : undefined,
    isDryAfter,
    hasExtraReadings,
  } = dialect;
  return {
    groups: groups.map(toRowGroup),
    resolution: timing?.resolution ?? 'day',
    calendar: timing?.calendar ?? 'gregorian',
    preview: previewOf(table),
    ...{ shape, isDryAfter, hasExtraReadings },
  };
}
