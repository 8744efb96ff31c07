import { labelWithUnit } from './format.js';
import type { Cell, Table } from './table.js';

/** Spreadsheets run a cell that starts like this; a leading apostrophe keeps it text. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

function csvField(cell: Cell | undefined): string {
  if (cell == null || Number.isNaN(cell)) return '';
  if (typeof cell !== 'string') return String(cell);
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Every row and every digit, with units in the header. */
export function tableToCsv({ columns, rows }: Pick<Table, 'columns' | 'rows'>): string {
  const lines = [
    columns.map(labelWithUnit),
    ...rows.map(({ cells }) => columns.map(({ key }) => cells[key])),
  ];
  return lines.map((cells) => `${cells.map(csvField).join(',')}\n`).join('');
}
