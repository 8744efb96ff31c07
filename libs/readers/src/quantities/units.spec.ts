import { expect, it } from '@jest/globals';
import { read, records, refusal, rowsFrom, warningCodes } from '../testing/reading.js';

const file = (heading: string, ...values: (number | string)[]) => [
  `date,${heading}`,
  ...rowsFrom('2001-01-01', values),
];

it.each([
  ['Rainfall (inches)', 2, 'precipitation', 50.8],
  ['rain_in', 2, 'precipitation', 50.8],
  ['RR [0.1 mm]', 23, 'precipitation', 2.3],
  ['Precipitation (tenths of mm)', 23, 'precipitation', 2.3],
  ['rain (mm/h)', 2, 'precipitation', 48],
  ['flow_cfs', 100, 'discharge', 2.831685],
  ['Q (ft³/s)', 100, 'discharge', 2.831685],
  ['Q (m3 s-1)', 100, 'discharge', 100],
  ['Spring (l/s)', 250, 'discharge', 0.25],
  ['Flow (ML/day)', 86.4, 'discharge', 1],
  ['Max temp (°F)', 212, 'tmax', 100],
  ['tmin (0.1 degC)', -99, 'tmin', -9.9],
  ['Wind speed (km/h)', 36, 'wind', 10],
  ['wind (knots)', 9, 'wind', 4.63],
  ['Solar radiation (W/m2)', 250, 'radiation', 21.6],
  ['Stage (m)', 2, null, 2],
  ['Rain days', 2, null, 2],
])('reads %s', (heading, written, variable, value) => {
  const [series] = records(file(heading, written, written - 1, written + 1));
  expect([series.variable, series.values[0]]).toEqual([variable, value]);
});

it('warns of an assumed unit until one is given', () => {
  expect(warningCodes(file('flow', 1, 2))).toEqual(['UNIT_ASSUMED']);
  expect(warningCodes(file('flow', 1, 2), { unit: 'cfs' })).toEqual([]);
});

it('gives each of several units to the variable that it suits', () => {
  const series = records(file('rain,tmax', '1,50', '0,32'), { unit: 'F,in' });
  expect(series.map(({ values }) => values)).toEqual([
    [25.4, 0],
    [10, 0],
  ]);
});

it('prefers the unit in the header to the option, and says so', () => {
  expect(records(file('rain (mm)', 1, 0), { unit: 'in' })[0].values).toEqual([1, 0]);
  expect(warningCodes(file('rain (mm)', 1, 0), { unit: 'in' })).toEqual(['UNIT_STATED']);
});

it('reads a unit typed beside each number', () => {
  expect(records(file('rain', '1 in', '0 in'))[0].values).toEqual([25.4, 0]);
  expect(refusal(file('rain', '1 in', '3 mm'))).toMatchObject({ code: 'NOT_A_NUMBER', line: 3 });
});

it('asks for the unit of temperatures that cannot be in °C', () => {
  expect(refusal(file('tmax', 75, 81))).toMatchObject({ code: 'AMBIGUOUS_UNIT', option: 'unit' });
});

it('refuses a unit that it cannot convert', () => {
  expect(refusal(file('flow', 1, 2), { unit: 'mm' }).code).toBe('UNKNOWN_UNIT');
  expect(refusal(file('flow (gal/min)', 1, 2)).code).toBe('UNKNOWN_UNIT');
});

it('converts humidity written as a fraction', () => {
  expect(records(file('rhmean', 0.5, 0.75))[0].values).toEqual([50, 75]);
});

it('reads missing-value codes as missing, unless they could be values', () => {
  expect(records(file('rain', 1, -99.9, 999.9, 'T'))[0].values).toEqual([1, null, null, 0]);
  expect(records(file('flow', 8000, 9999, 9.96921e36))[0].values).toEqual([8000, 9999, null]);
  expect(records(file('balance', -80, -99))[0].values).toEqual([-80, -99]);
  expect(records(file('rain', 1, -1, 'broken'), { missing: '-1, broken' })[0].values).toEqual([
    1,
    null,
    null,
  ]);
});

it('gives the variable option only to columns that leave theirs unsaid', () => {
  const variablesOf = (lines: string[]) => {
    const { series, events } = read(lines, { variable: 'precipitation' });
    return [...series, ...(events?.columns ?? [])].map(({ variable }) => variable);
  };
  expect(variablesOf(file('A,tmax', 'T,5', '1,6'))).toEqual(['precipitation', 'tmax']);
  expect(variablesOf(file('rain,cloud', '0,5', '1,6'))).toEqual(['precipitation', null]);
  expect(variablesOf(['depth,hours', '1,2', '3,4'])).toEqual([null, null]);
  expect(variablesOf(['STATIONS_ID;MESS_DATUM;NM', '1;20010101;7', '1;20010102;8'])).toEqual([
    null,
  ]);
});
