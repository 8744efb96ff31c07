import { expect, it } from '@jest/globals';
import type { Step, Timed } from '@qanat/hydro';
import { compareSeries } from './compare-series.js';

const record = (start: string, values: number[], step: Step = 'day'): Timed => ({
  start,
  step,
  calendar: 'gregorian',
  values: Float64Array.from(values),
});

it('matches values by their time', () => {
  expect(
    compareSeries(record('2001-01-01', [1, 2, NaN, 4]), record('2001-01-02', [2, 3, 5, 6])),
  ).toEqual({
    ...{ isAligned: true, added: 2, changed: 1, removed: 1, unchanged: 1 },
    addedPeriod: { first: '2001-01-03', last: '2001-01-05' },
    examples: [
      { time: '2001-01-01', previous: 1, next: null },
      { time: '2001-01-04', previous: 4, next: 5 },
    ],
    message: '2 values added, from 2001-01-03 to 2001-01-05; 1 value changed; 1 value removed.',
  });
});

it('ignores rounding in the last digits', () => {
  expect(compareSeries(record('2001-01-01', [0.3]), record('2001-01-01', [0.1 * 3])).message).toBe(
    'Nothing has changed.',
  );
});

it('pairs no values of different steps', () => {
  expect(
    compareSeries(record('2001-01-01', [1, 2]), record('2001-01', [1], 'month')),
  ).toMatchObject({ isAligned: false, added: 1, removed: 2, unchanged: 0 });
});
