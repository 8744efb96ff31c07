import { expect, it } from '@jest/globals';
import { HOUR } from '@qanat/hydro';
import { readLimits } from './index.js';
import { read, records, refusal, rowsFrom } from './testing/reading.js';

const flows = (...values: (number | string)[]) => ['date,flow', ...rowsFrom('2001-01-01', values)];

it.each([
  ['an empty file', ' \n', { code: 'EMPTY_FILE' }],
  ['a header alone', 'date,flow\n', { code: 'NO_VALUES' }],
  ['a web page', '<!DOCTYPE html><p>404', { code: 'NOT_A_TABLE' }],
  [
    'text among the numbers',
    flows(1, 'high', 3),
    { code: 'NOT_A_NUMBER', line: 3, column: 'flow' },
  ],
  [
    'text in the first row',
    'peak,volume\nabout 12,3\n14,5\n9,2',
    { code: 'NOT_A_NUMBER', line: 2, column: 'peak' },
  ],
  [
    'a word in the first row',
    'x,y\nhigh,3\n14,5\n9,2',
    { code: 'NOT_A_NUMBER', line: 2, column: 'x' },
  ],
  ['a word in the last row of a sample', 'peak\n14\n9\nhigh', { code: 'NOT_A_NUMBER', line: 4 }],
  ['infinity', flows(1, '1e308', 'Infinity'), { code: 'NOT_A_NUMBER', line: 3 }],
  [
    'a mistyped first date',
    'date,flow\n2001-01-O1,1\n2001-01-02,2\n2001-01-03,2',
    { code: 'BAD_DATE', line: 2 },
  ],
  ['a mistyped last date', [...flows(1, 2), '2001-01-x3,2'], { code: 'BAD_DATE', line: 4 }],
  [
    '29 February of a common year',
    'date,flow\n2001-02-28,1\n2001-02-29,2',
    { code: 'BAD_DATE', line: 3 },
  ],
  [
    '30 Esfand of a common year',
    'date,flow\n1404/12/29,1\n1404/12/30,2',
    { code: 'BAD_DATE', line: 3 },
  ],
  [
    'day 366 of a common year',
    'year,doy,flow\n2001,365,1\n2001,366,2',
    { code: 'BAD_DATE', line: 3 },
  ],
  ['years that may be lunar', 'date,flow\n1440/01/01,1\n1440/01/02,2', { option: 'dateCalendar' }],
  ['an open date order', 'date,flow\n01/02/2001,1\n02/02/2001,2', { option: 'dateOrder', line: 2 }],
  [
    'both date orders',
    'date,flow\n13/01/2001,1\n14/01/2001,2\n01/15/2001,2',
    { code: 'BAD_DATE', line: 4 },
  ],
  ['an open decimal mark', flows('"1,234"', '"2,345"'), { option: 'decimal', line: 2 }],
  ['both decimal marks', flows(1.5, 2.5, '"3,5"'), { code: 'MIXED_DECIMALS', line: 4 }],
  ['decimal commas among commas', flows('1,5', '2,5'), { code: 'ROW_TOO_LONG', line: 2 }],
  [
    'a short row that is not aligned',
    'date a b\n2001-01-01 1 2\n2001-01-02 3\n2001-01-03 4 5',
    { code: 'ROW_TOO_SHORT', line: 3 },
  ],
  [
    'a second table below the first',
    [...flows(1, 2), 'Lower gauge', '2001-01-03,3'],
    { code: 'TEXT_AMONG_ROWS', line: 4 },
  ],
  [
    'a time between the steps',
    ['time,flow', ...rowsFrom('2001-01-01', Array(40).fill(1), HOUR), '2001-01-01T05:07,2'],
    { code: 'OFF_STEP', line: 42 },
  ],
  [
    'a mistyped year',
    ['time,flow', ...rowsFrom('2001-01-01', [1, 2, 3, 4], HOUR), '9001-01-01T04:00,5'],
    { code: 'STRAY_DATE', line: 6 },
  ],
  [
    'too many columns',
    `date${',a'.repeat(readLimits.columns)}\n2001-01-01,1`,
    { code: 'TOO_LARGE' },
  ],
])('refuses %s', (_, file, expected) => {
  expect(refusal(file)).toMatchObject({ file: 'gauge.csv', ...expected });
});

it('refuses two values for one time with both lines, and counts a repeat once', () => {
  expect(refusal([...flows(1, 2, 3), '2001-01-02,7']).message).toContain(
    '2 on line 3 and 7 on line 5',
  );
  expect(records([...flows(1, 2, 3), '2001-01-02,2'])[0].values).toEqual([1, 2, 3]);
});

it('refuses negative flow with its lines', () => {
  expect(refusal(flows(1, -2, 3, -4))).toMatchObject({
    code: 'NEGATIVE_VALUE',
    message: expect.stringContaining('lines 3 and 5'),
  });
});

it('counts missing-value codes in a warning', () => {
  expect(read(flows(1, -999, -999), { unit: 'm3/s' }).warnings).toEqual([
    {
      code: 'MISSING_CODE',
      message: 'The code -999 was read as missing: 2 values (lines 3 and 4).',
    },
  ]);
});

it('settles the date order by a row far down the file', () => {
  const hours = rowsFrom('2001-01-01', Array(24 * 12 * 4 + 1).fill(1), HOUR / 4);
  const file = ['time,flow', ...hours.map((row) => row.replace(/(\d+)-(\d+)-(\d+)T/, '$2/$3/$1 '))];
  expect(read(file).series[0]).toMatchObject({ step: '15min', values: { length: hours.length } });
});

it('takes the answers to its questions', () => {
  expect(records('date,flow\n01/02/2001,1\n02/02/2001,2', { dateOrder: 'dmy' })[0]).toMatchObject({
    start: '2001-02-01',
    step: 'day',
  });
  expect(records(flows('"1,234"', '"2,345"'), { decimal: 'point' })[0].values).toEqual([
    1234, 2345,
  ]);
});

it('reads 2,000 columns', () => {
  const row = (first: string, cell: (index: number) => string) =>
    [first, ...Array.from({ length: 2000 }, (_, index) => cell(index))].join();
  const { series } = read([
    row('date', (index) => `G${index}`),
    row('2001-01-01', String),
    row('2001-01-02', () => '0.5'),
  ]);
  expect(series).toHaveLength(2000);
  expect([...series[1999].values]).toEqual([1999, 0.5]);
});
