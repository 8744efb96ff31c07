import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { formatCell, formatNumber, formatYears, formatRoughDuration } from './format.js';

describe('formatNumber', () => {
  it.each([
    [0, '0'],
    [-0, '0'],
    [2, '2'],
    [0.5, '0.5'],
    [0.1 + 0.2, '0.3'],
    [1.5004, '1.50'],
    [-2.345678, '−2.35'],
    [9.9996, '10.0'],
    [246.358, '246.4'],
    [999.96, '1,000'],
    [1234567.8, '1,234,568'],
    [0.00123456, '0.00123'],
    [-1.234e-7, '−1.23×10⁻⁷'],
    [3e12, '3×10¹²'],
    [null, '–'],
    [NaN, '–'],
    [-Infinity, '−∞'],
  ])('writes %p as %s', (value, text) => expect(formatNumber(value)).toBe(text));

  it.each([
    [1234.5678, { decimals: 2 }, '1,234.57'],
    [-0.001, { decimals: 1 }, '0.0'],
    [12345.6, 'integer', '12,346'],
    [0.395, 'percent', '40%'],
    [0.0123, 'percent', '1.2%'],
    [0.00012, 'percent', '0.012%'],
    [0.9, 'percent', '90%'],
    [0.995, 'percent', '99.5%'],
    [0.99999, 'percent', '> 99.9%'],
    [1, 'percent', '100%'],
    [0.0004, 'p-value', '< 0.001'],
    [0.05, 'p-value', '0.050'],
    [86.6, 'years', '87'],
  ])('writes %p in the format %j as %s', (value, format, text) =>
    expect(formatNumber(value, format)).toBe(text),
  );

  it('keeps three significant digits of any number', () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-4, max: 9e8, noNaN: true }), (value) => {
        const readBack = Number(formatNumber(value).replaceAll(',', ''));
        expect(Math.abs(readBack / value - 1)).toBeLessThanOrEqual(0.0051);
      }),
      { seed: 1 },
    );
  });
});

it.each([
  [1.504, '1.5'],
  [2, '2'],
  [87.3, '87'],
  [99.7, '100'],
  [250.4, '250'],
  [1234, '1,200'],
  [1e6, '1,000,000'],
  [2e6, 'over 1,000,000'],
  [Infinity, 'over 1,000,000'],
  [null, '–'],
])('writes a return period of %p years as %s', (period, text) =>
  expect(formatYears(period)).toBe(text),
);

it('shows cells of every type', () => {
  const cells = ['1984', true, false, null, undefined, 1984];
  expect(cells.map((cell) => formatCell(cell))).toEqual(['1984', 'Yes', 'No', '–', '–', '1,984']);
});

it.each([
  [0.2, 'a few seconds'],
  [23, 'about 25 seconds'],
  [59, 'about a minute'],
  [600, 'about 10 minutes'],
  [7000, 'about 2 hours'],
  [260_000, 'about 3 days'],
])('gives %d seconds roughly as %s', (seconds, text) => {
  expect(formatRoughDuration(seconds)).toBe(text);
});
