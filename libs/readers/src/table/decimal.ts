import { InputError } from '@qanat/stats';
import { parseNumber, type Decimal } from '../cells/numbers.js';
import { LONGEST_VALUE, plain } from '../cells/text.js';
import { splitUnitFromNumber } from '../quantities/units.js';
import { quoted } from '../wording.js';
import type { Table } from './table.js';

/** Cells that settle the matter, so that one slip of the pen cannot. */
const ENOUGH = 20;

function survey(table: Table, columns: number[]) {
  const votes = { point: 0, comma: 0 };
  let doubtful: { cell: string; line: number; column: number } | undefined;
  const withHundreds = new Set<number>();
  table.scan(({ cells, line }) => {
    for (const column of columns) {
      const written = cells[column] ?? '';
      if (written.length > LONGEST_VALUE) continue;
      if (/^\d*$/.test(written)) {
        if (written.length === 3) withHundreds.add(column);
        continue;
      }
      const cell = splitUnitFromNumber(written)?.number ?? written;
      const [point, comma] = [parseNumber(cell, 'point'), parseNumber(cell, 'comma')];
      if (Number.isNaN(point) !== Number.isNaN(comma))
        votes[Number.isNaN(point) ? 'comma' : 'point']++;
      else if (point !== comma && /^[^٫/]*[.,]/.test(cell) && !Number.isNaN(point)) {
        doubtful ??= { cell: plain(cell), line, column };
      }
    }
    return votes.point + votes.comma >= ENOUGH;
  });
  return { votes, doubtful, hasHundreds: withHundreds.has(doubtful?.column ?? -1) };
}

function detect(table: Table, columns: number[], usual?: Decimal): Decimal {
  const { separator, source } = table;
  if (separator === 'comma' && !source.text.includes('"')) return 'point';
  const { votes, doubtful, hasHundreds } = survey(table, columns);
  if (votes.point + votes.comma > 0 || !doubtful)
    return votes.comma > votes.point ? 'comma' : 'point';

  if (usual) return usual;

  // Every mark has three digits after it. Beside 950, 1.234 may well be in thousands.
  const { cell, line, column } = doubtful;
  const isUsualPoint =
    cell.includes('.') && (separator === 'comma' || (separator !== 'semicolon' && !hasHundreds));
  if (isUsualPoint) return 'point';
  throw new InputError(
    'AMBIGUOUS_DECIMAL',
    `${quoted(cell)} could be ${parseNumber(cell, 'point')} or ${parseNumber(cell, 'comma')}, and no ` +
      'other number settles it. Set the decimal mark to point for the first, or comma for the second.',
    { line, column: table.header[column] || undefined, option: 'decimal' },
  );
}

/** The decimal mark of the columns of values; the other mark then groups thousands. */
export function findDecimal(table: Table, columns: number[], usual?: Decimal): Decimal {
  const { options, sheet, notes } = table.source;
  const decimal = sheet?.decimal ?? options.decimal ?? detect(table, columns, usual);
  if (!sheet) notes.understand('Decimal mark', decimal, 'decimal');
  return decimal;
}
