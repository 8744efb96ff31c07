import { variables } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Notes } from '../source/source.js';
import { counted, listed } from '../wording.js';
import type { Resolved } from './resolve.js';

const missingCodes = new Set([
  ...[-99, -99.9, -99.99, -999, -999.9, -999.99, -999.999, -8888, -9999, -9999.9, -9999.99],
  ...[-32_768, -99_999, -999_999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99_999, 999_999],
]);
/** Exports of gridded data fill with 1e20, 9.97e36 or -3.4e38. */
const SMALLEST_FILL = 1e20;
const isCode = (value: number) =>
  (value <= -99 || value >= 999.9) && (missingCodes.has(value) || Math.abs(value) >= SMALLEST_FILL);

/** A river can carry 9999 cfs, so a code that could be a value must stand far from all others. */
function blankCodes(values: Float64Array, lines: Float64Array, quantity: Resolved, notes: Notes) {
  let [lowest, highest, hasCodes] = [0, 0, false];
  for (const value of values) {
    if (isCode(value)) hasCodes = true;
    else if (value < lowest) lowest = value;
    else if (value > highest) highest = value;
  }
  if (!hasCodes) return;
  const isMissing = (code: number) => {
    if (code > 0) return code > 3 * highest;
    if (quantity.variable === null) return code < 2 * lowest;
    // -99 tenths of a degree is an ordinary frost.
    return code < -99 || quantity.from?.dimension !== 'temperature' || quantity.from.over < 10;
  };
  values.forEach((value, row) => {
    if (!isCode(value) || !isMissing(value)) return;
    notes.tally('MISSING_CODE', `The code ${value} was read as missing`, lines[row]);
    values[row] = NaN;
  });
}

/** Turns well-known missing-value codes into NaN in place, and refuses negative rain and flow. */
export function screenValues(
  values: Float64Array,
  lines: Float64Array,
  quantity: Resolved,
  notes: Notes,
): void {
  blankCodes(values, lines, quantity, notes);
  const { variable, name } = quantity;
  if (variable !== 'precipitation' && variable !== 'discharge') return;
  const first = values.findIndex((value) => value < 0);
  if (first < 0) return;
  const faulty = Array.from(lines.filter((_, row) => values[row] < 0));
  throw new InputError(
    'NEGATIVE_VALUE',
    `${variables[variable].label} cannot be negative, as ${values[first]} is ` +
      `(${counted(faulty.length, 'value')}, on line${faulty.length > 1 ? 's' : ''} ${listed(faulty)}). ` +
      'Correct the values, or name the number as a missing-value code.',
    { line: lines[first], column: name, option: 'missing' },
  );
}
