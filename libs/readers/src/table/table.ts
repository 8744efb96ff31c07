import { InputError } from '@qanat/stats';
import { commonest, isValueKind, kindOf } from '../cells/kinds.js';
import { parseWhole } from '../cells/numbers.js';
import { matchesName } from '../quantities/headings.js';
import type { Source } from '../source/source.js';
import { listed, quoted } from '../wording.js';
import { cellPlacer } from './aligned.js';
import { findBody } from './body.js';
import { findHeader, tidyHeading } from './header.js';
import { roleOfHeading } from './roles.js';
import { isComment, isSpaced, RowReader, type Row, type Separator } from './rows.js';
import { findSeparator } from './separator.js';

const SAMPLE_ROWS = 300;

export interface Table {
  source: Source;
  separator: Separator;
  /** One for each column; empty where the file gives none. */
  header: string[];
  hasHeader: boolean;
  /** The lines above the header. */
  titles: string[];
  /** The first rows of values. */
  sample: Row[];
  /** Visits the rows below the header, until `visit` returns true. */
  scan(visit: (row: Row) => unknown): void;
}

/** The filled cells of a column in the first rows. */
export const sampleOf = ({ sample }: Table, column: number): string[] =>
  sample.map(({ cells }) => cells[column] ?? '').filter((cell) => kindOf(cell) !== 'empty');

/** The column that an option names, by heading or by number. */
export function chosenColumn(table: Table, option: 'dateColumn' | 'stationColumn') {
  const wanted = table.source.options[option];
  if (wanted === undefined) return undefined;
  const named = table.header.findIndex((heading) => matchesName(heading, wanted));
  const column = named >= 0 ? named : parseWhole(wanted) - 1;
  if (column in table.header) return column;
  throw new InputError(
    'NO_SUCH_COLUMN',
    `There is no column ${quoted(wanted)}. Choose from ${listed(table.header.map(quoted), 12)}.`,
    { option },
  );
}

function firstRows({ text, firstLine }: Source, separator: Separator) {
  const reader = new RowReader(text, separator, 0, firstLine);
  const rows: Row[] = [];
  const comments: Row[] = [];
  for (let row; rows.length < SAMPLE_ROWS && (row = reader.next());) {
    if (isRuler(row.cells)) continue;
    if (!isComment(row.cells[0])) rows.push(row);
    else if (comments.push(row) > SAMPLE_ROWS) comments.shift();
  }
  return { rows, comments };
}

const isRuler = (cells: string[]) =>
  cells.every((cell) => /^(:?[-=_+]{3,}:?|)$/.test(cell)) && cells[0] !== '';

/** Headings set off by spaces may hold spaces themselves; the split that fits the rows wins. */
function spacedHeadings(line: string, body: string[][], width: number): string[] {
  const clock = body[0].findIndex((cell) => kindOf(cell) === 'clock');
  const splits = [/"[^"]*"|\S+(?: ?[([][^()[\]]*[)\]])?/g, /\S+(?: \S+)*/g, /\S+/g].map((cell) =>
    (line.match(cell) ?? []).map((name) => name.replace(/^"(.*)"$/, '$1')),
  );
  const short = splits.find((names) => names.length === width - 1);
  const fitting = splits.find((names) => names.length === width);
  if (fitting) return fitting;
  if (short && clock > 0) return short.toSpliced(clock, 0, 'time');
  if (roleOfHeading(splits[0][0] ?? '')) return splits[0];
  // A row of units has none under the dates.
  const isUnits =
    splits[0].length < width &&
    splits[0].every((cell) => /^[([]|\/|^(mm|cfs|in|°.|deg.)$/.test(cell));
  return isUnits
    ? [...Array<string>(width - splits[0].length).fill(''), ...splits[0]]
    : [line.trim()];
}

function tableBelow(source: Source, separator: Separator, header: string[], body: Row[]) {
  const { text } = source;
  const full = body.filter(({ cells }) => cells.length === header.length);
  const place = isSpaced(separator) && full.length > 0 ? cellPlacer(text, separator, full) : null;
  const isValueRow = (cells: string[]) =>
    isValueKind(kindOf(cells[0])) || isValueKind(kindOf(cells[1]));
  const placed = (row: Row): Row => {
    if (!place || row.cells.length >= header.length || !isValueRow(row.cells)) return row;
    if (row.cells.filter((cell) => kindOf(cell) === 'text').length > row.cells.length / 2)
      return row;
    const isLast = !/\n\s*\d/.test(text.slice(row.end, row.end + 1000));
    return { ...row, cells: place(row, isLast && header.length > 12) };
  };
  const scan: Table['scan'] = (visit) => {
    if (body.length === 0) return;
    const reader = new RowReader(text, separator, body[0].start, body[0].line);
    for (let row; (row = reader.next());) {
      if (!isComment(row.cells[0]) && visit(placed(row)) === true) return;
    }
  };
  return { source, separator, header, sample: body.map(placed), scan };
}

const withoutHash = ([first, ...rest]: string[]) => [first.replace(/^#+\s*/, ''), ...rest];

/** A table whose format fixes its header: the first line that matches `heading`. */
export function openTableAt(source: Source, heading: RegExp, rowsUnder = 0): Table {
  const start = source.text.lastIndexOf('\n', source.text.search(heading)) + 1;
  const titles = source.text.slice(0, start).split('\n').slice(0, -1);
  const rest = {
    ...source,
    text: source.text.slice(start),
    firstLine: source.firstLine + titles.length,
  };
  const separator = findSeparator(rest);
  const { rows, comments } = firstRows(rest, separator);
  const [names, ...body] = comments[0]?.start === 0 ? [comments[0], ...rows] : rows;
  if (body.length <= rowsUnder) throw noValues();
  const header = withoutHash(names.cells).map(tidyHeading);
  return { ...tableBelow(rest, separator, header, body.slice(rowsUnder)), hasHeader: true, titles };
}

const noValues = () =>
  new InputError(
    'NO_VALUES',
    'The file has no rows of numbers. Check that it was exported whole, with a row for each time or event.',
  );

/** Finds the separator, the header and the first row of values of any table. */
export function openTable(source: Source): Table {
  const separator = findSeparator(source);
  const { rows, comments } = firstRows(source, separator);
  const first = findBody(rows);
  if (first < 0) throw noValues();
  const body = rows.slice(first);
  const cells = body.slice(0, 50).map((row) => row.cells);
  const lengths = cells
    .filter((row) => row.some((cell) => isValueKind(kindOf(cell))))
    .map((row) => row.length);
  const usual = commonest(lengths) ?? 1;

  const lineOf = ({ start, end }: Row) => source.text.slice(start, Math.min(end, start + 100_000));
  const namesIn = (row: Row) =>
    isSpaced(separator)
      ? spacedHeadings(lineOf(row).replace(/^\s*#+/, ''), cells, Math.max(...lengths))
      : withoutHash(row.cells);
  const remarks = comments.filter(({ line }) => line < body[0].line);
  // A comment is the header only if there is no other, and it has a name for each column.
  const candidates =
    first > 0
      ? rows.slice(0, first).slice(-3)
      : remarks.slice(-2).filter((row) => usual > 1 && namesIn(row).length === usual);
  const found = findHeader(candidates.map(namesIn), cells);
  const header = found?.headings ?? Array<string>(Math.max(...lengths, 1)).fill('');
  if (isSpaced(separator) && header.length > Math.max(...lengths)) {
    throw new InputError(
      'HEADER_TOO_LONG',
      'The header has more words than the rows have cells. Put two spaces between the headings, or write each as one word.',
      { line: candidates.at(-1)?.line },
    );
  }
  const headerRows = found ? candidates.slice(-found.rowCount) : [];
  const titles = [...remarks, ...rows.slice(0, first)]
    .filter((row) => !headerRows.includes(row))
    .map((row) => lineOf(row).slice(0, 500));
  return { ...tableBelow(source, separator, header, body), hasHeader: found !== null, titles };
}
