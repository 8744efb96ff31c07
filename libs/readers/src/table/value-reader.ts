import { InputError } from '@qanat/stats';
import { hasDigit } from '../cells/kinds.js';
import { isMissingWord, parseLooseNumber, parseNumber, type Decimal } from '../cells/numbers.js';
import { LONGEST_VALUE } from '../cells/text.js';
import { splitUnitFromNumber } from '../quantities/units.js';
import type { Quantity } from '../readings.js';
import type { Source } from '../source/source.js';
import { quoted } from '../wording.js';
import type { Dialect } from './dialect.js';
import type { Row } from './rows.js';
import type { Table } from './table.js';

const { isNaN } = Number;

/** The value to use for one that its agency doubts. Either way the person is told. */
export function doubted({ options, notes }: Source, value: number, reason: string, line: number) {
  if (options.flagged === 'drop') {
    notes.tally('FLAGGED_VALUES', `${reason}, and left out`, line);
    return NaN;
  }
  notes.tally(
    'FLAGGED_VALUES',
    reason,
    line,
    'They were kept; set flagged values to "drop" to leave them out.',
  );
  return value;
}

/** Reads the cells of one quantity, and remembers enough to tell a column of text from a typo. */
export class ValueReader {
  private numbers = 0;
  private texts = 0;
  private firstText?: { cell: string; line: number; column: number };
  private readonly missingWords: Set<string>;
  private readonly missingNumbers: number[];

  constructor(
    readonly quantity: Quantity,
    private readonly table: Table,
    private readonly decimal: Decimal,
    private readonly dialect: Dialect,
  ) {
    const chosen = table.source.options.missing?.split(/[,;]/) ?? [];
    const codes = [...(dialect.missing ?? []), ...chosen].map((code) => String(code).trim());
    this.missingWords = new Set(codes.map((code) => code.toLowerCase()));
    this.missingNumbers = codes.map(parseLooseNumber).filter((code) => !isNaN(code));
  }

  read(row: Row, column: number): number {
    const cell = row.cells[column] ?? '';
    let value = this.dialect.special?.(row, column);
    if (value === undefined) {
      if (cell === '') return NaN;
      value = parseNumber(cell, this.decimal);
      if (isNaN(value)) value = this.readWord(cell, row.line, column);
    }
    if (isNaN(value) || this.missingNumbers.includes(value)) return NaN;
    this.numbers++;
    const reason = this.dialect.doubt?.(row.cells, column);
    return reason ? doubted(this.table.source, value, reason, row.line) : value;
  }

  private readWord(cell: string, line: number, column: number): number {
    if (isMissingWord(cell) || this.missingWords.has(cell.toLowerCase())) return NaN;
    const { quantity } = this;
    const variable = quantity.variable ?? this.table.source.options.variable;
    const mayBeRain = variable ? variable === 'precipitation' : this.numbers > 0;
    if (mayBeRain && /^(t|tr|trace|ناچیز)$/i.test(cell)) {
      this.table.source.notes.tally('TRACE_VALUES', 'Traces of rain were read as 0', line);
      return 0;
    }
    const parts = cell.length > LONGEST_VALUE ? null : splitUnitFromNumber(cell);
    const value = parseNumber(parts?.number ?? '', this.decimal);
    if (parts && !isNaN(value)) {
      if (this.numbers === 0) quantity.unit ??= parts.unit;
      if (quantity.unit?.normalize('NFKC') === parts.unit) return value;
    }
    this.texts++;
    this.firstText ??= { cell, line, column };
    return NaN;
  }

  /** Whether the column holds values. Refuses one that holds both values and text. */
  conclude(): boolean {
    const { firstText, quantity } = this;
    if (!firstText) return this.numbers > 0;
    const { cell, line, column } = firstText;
    if (!quantity.variable && this.texts > 4 * this.numbers) return false;
    if (this.numbers === 0 && !hasDigit(cell)) return false;

    const place = { line, column: this.table.header[column] || quantity.name };
    if (!isNaN(parseLooseNumber(cell))) {
      throw new InputError(
        'MIXED_DECIMALS',
        `${quoted(cell)} is not a number where the decimal mark is a ${this.decimal}. ` +
          'Write all numbers with the same mark, or set the decimal mark.',
        { ...place, option: 'decimal' },
      );
    }
    const others = this.texts > 1 ? `, nor are ${this.texts - 1} more cells below it` : '';
    throw new InputError(
      'NOT_A_NUMBER',
      `${quoted(cell)} is not a number${others}. Correct it, empty the cell, or name it as a ` +
        'missing-value code.',
      { ...place, option: 'missing' },
    );
  }
}
