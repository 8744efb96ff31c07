import { expect, it } from '@jest/globals';
import { calendarDate, DAY, formatTime, monthNames } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import fc from 'fast-check';
import { parseNumber } from './cells/numbers.js';
import { agencyFiles } from './testing/agency-files.js';
import { read, records, rowsFrom } from './testing/reading.js';

const two = (number: number) => String(number).padStart(2, '0');
const dateForms: ((
  date: { year: number; month: number; day: number },
  name: string,
) => string[])[] = [
  ({ year, month, day }) => [`${year}-${two(month)}-${two(day)}`],
  ({ year, month, day }) => [`${day}/${month}/${year}`],
  ({ year, month, day }) => [`${two(month)}/${two(day)}/${year}`],
  ({ year, month, day }) => [`${two(day)}.${two(month)}.${year}`],
  ({ year, month, day }) => [`${year}${two(month)}${two(day)}`],
  ({ year, day }, name) => [`${day}-${name}-${year}`],
  ({ year, month, day }) => [`${year}`, `${month}`, `${day}`],
];

const forms = fc.record({
  firstDay: fc.integer({ min: -20_000, max: 20_000 }),
  hundredths: fc.array(fc.option(fc.integer({ min: 0, max: 900_000 }), { freq: 10 }), {
    minLength: 40,
    maxLength: 70,
    size: 'max',
  }),
  calendar: fc.constantFrom('gregorian' as const, 'solar-hijri' as const),
  dateForm: fc.constantFrom(...dateForms),
  separator: fc.constantFrom(',', ';', '\t', '|', ' ', '   '),
  locale: fc.constantFrom('en', 'de', 'fa'),
  useGrouping: fc.boolean(),
  missing: fc.constantFrom('', 'NA', '-9999', '-'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  encoding: fc.constantFrom('utf8' as const, 'utf16le' as const),
  above: fc.subarray(['Upper gauge, checked in 2020', '# exported']),
  below: fc.subarray(['Source: the river office']),
  hasHeader: fc.boolean(),
  isReversed: fc.boolean(),
  quotesAll: fc.boolean(),
});

it('reads a series back the same from any form in which it is written', () => {
  const property = fc.property(forms, (form) => {
    const { separator, calendar } = form;
    const values = [
      0.25,
      ...form.hundredths.map((value) =>
        value === null || value === 99_990 || value === 99_999 ? null : value / 100,
      ),
    ];
    const digits = new Intl.NumberFormat(form.locale, {
      useGrouping: form.useGrouping,
      minimumFractionDigits: 2,
    });
    const missing = form.missing || (separator.trim() === '' ? 'NA' : '');
    const rows = values.map((value, index) => {
      const date = calendarDate((form.firstDay + index) * DAY, calendar);
      return [
        ...form.dateForm(date, monthNames[calendar][date.month - 1]),
        value === null ? missing : digits.format(value),
      ];
    });
    if (form.isReversed) rows.reverse();
    if (form.hasHeader)
      rows.unshift(rows[0].length === 2 ? ['Date', 'Flow'] : ['Year', 'Month', 'Day', 'Flow']);
    const cell = (text: string) =>
      form.quotesAll || text.includes(separator) ? `"${text}"` : text;
    // With no header under it, a title that holds a comma would be one.
    const above = form.above.map((line) => (form.hasHeader ? line : line.replace(',', '')));
    const lines = [
      ...above,
      ...rows.map((cells) => cells.map(cell).join(separator)),
      ...form.below,
    ];

    const bytes = Buffer.from(`\ufeff${lines.join(form.lineEnd)}`, form.encoding);
    expect(records(bytes)).toMatchObject([
      { start: formatTime(form.firstDay * DAY, 'day'), step: 'day', values },
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
});

it('parses numbers to the last bit', () => {
  const written = fc
    .tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(12))
    .map(([value, digits]) => value.toFixed(digits));
  fc.assert(
    fc.property(written, (text) => parseNumber(text, 'point') === Number(text)),
    { seed: 2, numRuns: 2000 },
  );
});

it('answers any damaged file with a result or a clear refusal', () => {
  const originals = [
    ...agencyFiles.map(([, , lines]) => lines),
    ['Rain', 'date,a (mm),b', ...rowsFrom('2001-01-01', ['1,2', '3,', '0,4'])],
    ['station;time;flow', 'A;31.10.2021 01:00;1,5', 'A;31.10.2021 02:00;2', 'B;31.10.2021 02:00;3'],
    ['Year  Oct  Nov  Dec  Jan', '1990  1.0  2.0  3.0  4.0', '1991  1.0       3.0  4.0'],
    ['id,name,latitude,longitude', '1,Bam,29.1,58.3'],
    ['start,end,peak', '1990-01-01,1990-01-05,3', '1991-02-01,1991-02-05,4'],
  ].map((lines) => lines.join('\n'));
  const scraps = fc.constantFrom(
    '',
    '\n',
    ',',
    ';',
    '\t',
    ' ',
    '"',
    '#',
    '-',
    '.',
    '/',
    ':',
    '0',
    '9',
    '99',
    '1e308',
    'é',
    '۱',
    '\0',
    '__proto__',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 1, 2, 8, 40, 1000), scraps), {
    minLength: 1,
    maxLength: 4,
  });

  const property = fc.property(fc.constantFrom(...originals), edits, (original, changes) => {
    const text = changes.reduce((whole, [where, cut, scrap]) => {
      const at = where % (whole.length + 1);
      return whole.slice(0, at) + scrap + whole.slice(at + cut);
    }, original);
    try {
      const { series, events, stations } = read(text);
      const columns = [...series, ...(events?.columns ?? [])];
      expect(columns.length + stations.length).toBeGreaterThan(0);
      for (const { values } of columns)
        expect(values.some((value) => Math.abs(value) === Infinity)).toBe(false);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/\. .+\.$/);
      expect(error.message).not.toMatch(/undefined|Invalid/);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
