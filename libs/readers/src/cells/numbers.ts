import { LONGEST_VALUE, plain } from './text.js';

export type Decimal = 'point' | 'comma';

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, COMMA, ZERO] = [45, 46, 44, 48];

/** Beyond any measurement, and far enough from overflow for sums and conversions. */
const LARGEST = 1e40;

const forms = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};

function parseAnyForm(cell: string, decimal: Decimal): number {
  if (cell.length > LONGEST_VALUE) return NaN;
  // Persian writes its decimal mark as a slash too.
  const text = plain(cell.replace(/^(-?[۰-۹]+)\/([۰-۹]+)$/, '$1٫$2'));
  if (!forms[decimal].test(text)) return NaN;
  const value = Number(
    decimal === 'point' ? text.replace(/[, ']/g, '') : text.replace(/[. ']/g, '').replace(',', '.'),
  );
  return Math.abs(value) < LARGEST ? value : NaN;
}

/** NaN unless the whole cell is a finite number. */
export function parseNumber(cell: string, decimal: Decimal): number {
  const mark = decimal === 'point' ? POINT : COMMA;
  const isNegative = cell.charCodeAt(0) === MINUS;
  let mantissa = 0;
  let digits = 0;
  let markAfter = -1;
  for (let at = isNegative ? 1 : 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      mantissa = 10 * mantissa + (code - ZERO);
      digits++;
    } else if (code === mark && markAfter < 0) markAfter = digits;
    else return parseAnyForm(cell, decimal);
  }
  if (digits === 0) return NaN;
  if (digits > 15) return parseAnyForm(cell, decimal);
  // Both operands are exact, so the quotient is rounded as Number() would round it.
  const value = markAfter < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - markAfter];
  return isNegative ? 0 - value : value;
}

/** For cells outside the columns of values, where the decimal mark is not known. */
export function parseLooseNumber(cell: string): number {
  const value = parseNumber(cell, 'point');
  return Number.isNaN(value) ? parseNumber(cell, 'comma') : value;
}

/** NaN unless the cell is a whole number without sign; `7.0` counts. */
export function parseWhole(cell = ''): number {
  const text = plain(cell);
  return /^\d{1,14}([.,]0+)?$/.test(text) ? parseInt(text, 10) : NaN;
}

const missingWords =
  /^(|n\/?a|#n\/a|n\.[ad]\.?|<na>|nan|null|none|nd|s\/d|m|missing|no ?data|-+|\?+|\*+|\.+|ندارد)$/i;

export const isMissingWord = (cell: string): boolean =>
  cell.length <= LONGEST_VALUE && missingWords.test(plain(cell));
