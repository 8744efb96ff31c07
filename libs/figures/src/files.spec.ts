import { describe, expect, it } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { safeFileName, tableToCsv } from './index.js';

const readBack = (...values) =>
  parse(
    tableToCsv({
      columns: [
        { key: 'peak', label: 'Peak', unit: 'm³/s', format: 'integer' },
        { key: 'absent', label: '=A1' },
      ],
      rows: values.map((peak) => ({ cells: { peak } })),
    }),
  );
const firstColumn = (...values) =>
  readBack(...values)
    .slice(1)
    .map(([cell]) => cell);

describe('tableToCsv', () => {
  it('puts units in the header', () => expect(readBack()).toEqual([['Peak (m³/s)', "'=A1"]]));

  it('keeps every digit, and leaves missing values empty', () => {
    expect(firstColumn(-Math.PI, null, NaN, true)).toEqual(['-3.141592653589793', '', '', 'true']);
  });

  it('keeps separators, quotes and line breaks inside their cell', () => {
    const texts = ['a,b', 'say "when"', 'two\nlines', 'x;=1+1', 'زاینده‌رود'];
    expect(firstColumn(...texts)).toEqual(texts);
  });

  it.each(['=1+1', '+1', '-1+1', '@SUM(A1)', ' =1', '\t1'])(
    'keeps %j from running as a formula',
    (text) => {
      expect(firstColumn(text)).toEqual([`'${text}`]);
    },
  );
});

it.each([
  ['joint-contours', 'joint-contours'],
  ['../../up/out', 'up-out'],
  ['Peak: "m³/s"\n', 'Peak-m³-s'],
  ['..', 'untitled'],
  ['NUL', '_NUL'],
  ['ایستگاه یزد', 'ایستگاه-یزد'],
  ['a'.repeat(300), 'a'.repeat(60)],
])('makes a safe file name of %j', (text, name) => expect(safeFileName(text)).toBe(name));
