import { expect, it } from '@jest/globals';
import { utils, write, type BookType } from '@e965/xlsx';

import { read, records, refusal, warningCodes } from '../testing/reading.js';

function workbook(
  sheets: Record<string, unknown[][]>,
  bookType: BookType = 'xlsx',
  date1904 = false,
): Buffer {
  const book = { ...utils.book_new(), Workbook: { WBProps: { date1904 } } };
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return write(book, { type: 'buffer', bookType });
}

const date = (v: number) => ({ t: 'n', v, z: 'dd/mm/yyyy' });
const flow = [
  ['Gauge 12'],
  [],
  ['Date', 'Flow (m3/s)'],
  [date(36_892), 1.234],
  [date(36_893), 2.345],
];

it.each(['xlsx', 'biff8'] as const)('reads the dates and numbers of %s', (type) => {
  expect(records(workbook({ Flow: flow }, type))).toMatchObject([
    { start: '2001-01-01', values: [1.234, 2.345] },
  ]);
});

it('counts days from 1904 where the workbook does', () => {
  expect(records(workbook({ Flow: flow }, 'xlsx', true))[0].start).toBe('2005-01-02');
});

it('reads the first sheet with dates, or the one asked for', () => {
  const bytes = workbook({
    About: [['Checked in spring']],
    Flow: flow,
    Peaks: [['peak'], [5], [6]],
  });
  expect(read(bytes)).toMatchObject({
    sheets: ['About', 'Flow', 'Peaks'],
    series: [{ name: 'Flow' }],
  });
  expect(warningCodes(bytes)).toEqual(['OTHER_SHEETS']);
  expect(read(bytes, { sheet: 'peaks' }).events?.columns[0].name).toBe('peak');
  expect(refusal(bytes, { sheet: 'Rain' })).toMatchObject({ option: 'sheet' });
});

it('reads numbers typed as text beside real ones, and names the row of a fault', () => {
  expect(records(workbook({ Flow: [...flow, [date(36_894), '3,5']] }))[0].values).toEqual([
    1.234, 2.345, 3.5,
  ]);
  expect(refusal(workbook({ Flow: [...flow, [date(36_894), 'high']] }))).toMatchObject({ line: 6 });
});

it('refuses a workbook that declares gigabytes, and a damaged one', () => {
  const bytes = workbook({ Flow: flow });
  bytes.writeUInt32LE(2e9, bytes.indexOf('PK\x01\x02') + 24);
  expect(refusal(bytes).code).toBe('TOO_LARGE');
  expect(refusal(workbook({ Flow: flow }).subarray(0, 900)).code).toBe('UNREADABLE_WORKBOOK');
});
