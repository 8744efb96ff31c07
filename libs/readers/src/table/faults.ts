import { InputError } from '@qanat/stats';
import { looksLikeDate } from '../cells/dates.js';
import { kindOf } from '../cells/kinds.js';
import { anyWord, wordsOf } from '../cells/text.js';
import { quoted } from '../wording.js';
import type { Timing } from './date-column.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

export function refuseLongRow({ header, separator }: Table, { cells, line }: Row): void {
  if (cells.length <= header.length || cells.slice(header.length).every((cell) => cell === ''))
    return;
  const cure =
    separator === 'comma'
      ? 'If numbers or names hold commas, put them in quotes or save the file with semicolons.'
      : 'Give each column a heading, or set the separator.';
  throw new InputError(
    'ROW_TOO_LONG',
    `This row has ${cells.length} cells, but the table has ${header.length} columns. ${cure}`,
    { line, option: 'separator' },
  );
}

export function badDate(
  { header }: Table,
  timing: Timing,
  { cells, line }: Row,
  slot?: number,
): InputError {
  const written = timing.columns.map((column) => cells[column] ?? '');
  if (slot !== undefined) written.push(header[slot]);
  const text = written.join(' ').trim();
  const place = { line, column: header[slot ?? timing.columns[0]] || undefined };
  if (text === '') {
    return new InputError('NO_DATE', 'This row has no date. Fill it in, or remove the row.', place);
  }
  const calendar = timing.calendar === 'gregorian' ? 'Gregorian' : 'Solar Hijri';
  const cause =
    looksLikeDate(text) || (written.length > 1 && written.every((cell) => cell !== ''))
      ? `does not exist in the ${calendar} calendar, or is not written like the other dates`
      : 'is not a date';
  return new InputError(
    'BAD_DATE',
    `${quoted(text)} ${cause}. Correct it, for instance to the form 1984-03-21, or remove the row.`,
    place,
  );
}

const summaryWord = anyWord(
  'totals?|totale|sum|summe|somme|suma|mean|average|avg|mittel|moyenne|promedio|media|median',
  'max|min|maximum|minimum|count|std|stdev|sd|جمع|مجموع|میانگین|متوسط|حداکثر|حداقل',
);

/** Whether a row that gives no time is a total or a remark, as against a faulty row of values. */
export function isNote({ cells }: Row, valueColumns: number[], isDated: boolean): boolean {
  const first = cells.find((cell) => cell !== '') ?? '';
  if (/^[-+.]?\p{Nd}/u.test(first) && !/\p{L}{3}.* .*\p{L}{3}/u.test(first.slice(0, 200)))
    return false;
  const words = wordsOf(first.slice(0, 200));
  if (summaryWord.test(words) && words.split(' ').length <= 3) return true;
  const isProse = /:|\S+ \S+ \S/.test(first.slice(0, 200));
  const hasValues = valueColumns.some((column) => kindOf(cells[column]) === 'number');
  if (isDated) return !hasValues || /^[\p{L} ]+:/u.test(first);
  return !hasValues && isProse;
}
