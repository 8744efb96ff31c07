import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { makeSeries, repeated } from '../testing/make-series.js';
import { annualMaxima } from './annual-maxima.js';
import { downsample } from './downsample.js';
import { coverageByYear, findGaps, summariseSeries } from './summary.js';
import { DAY, parseTime } from './time.js';

const broken = makeSeries([NaN, 4, NaN, NaN, 0, 2, NaN, 6, NaN], { start: '1999-12-28' });

describe('a summary', () => {
  it('counts as missing only what lies between the first value and the last', () => {
    expect(summariseSeries(broken)).toEqual({
      ...{ first: '1999-12-29', last: '2000-01-04', count: 4, missing: 3 },
      ...{ sum: 12, min: 0, max: 6, mean: 3 },
    });
    expect(findGaps(broken)).toEqual([
      { start: '1999-12-30', end: '1999-12-31', steps: 2 },
      { start: '2000-01-03', end: '2000-01-03', steps: 1 },
    ]);
  });

  it('gives nulls for a series with no value', () => {
    expect(summariseSeries(makeSeries([NaN]))).toMatchObject({ first: null, max: null, count: 0 });
  });

  it('measures coverage against whole years', () => {
    expect(coverageByYear(broken)).toEqual([
      { year: 1999, expected: 365, present: 1 },
      { year: 2000, expected: 366, present: 3 },
    ]);
    expect(coverageByYear(makeSeries([1, 1], { step: 'hour', start: '1999-12-31T23:15' }))).toEqual(
      [
        { year: 1999, expected: 8760, present: 1 },
        { year: 2000, expected: 8784, present: 1 },
      ],
    );
  });
});

describe('downsample', () => {
  it('keeps extremes and gaps', () => {
    const start = parseTime('2000-10-01');
    expect(downsample(makeSeries([1, 9, NaN, NaN, NaN, 3]), { buckets: 3 })).toEqual({
      times: [start, start + 2 * DAY, start + 4 * DAY],
      min: [1, null, 3],
      max: [9, null, 3],
    });
  });

  it('gives the values themselves when the window is small', () => {
    const window = { from: parseTime('2000-01-01'), to: parseTime('2000-01-03'), buckets: 100 };
    expect(downsample(broken, window).max).toEqual([0, 2, null]);
  });

  it('never loses the highest value', () => {
    const values = fc.array(fc.nat(1000), { minLength: 1, maxLength: 300, size: 'max' });
    fc.assert(
      fc.property(values, fc.integer({ min: 1, max: 50 }), (all, buckets) => {
        const { max } = downsample(makeSeries(all), { buckets });
        expect(max).toHaveLength(Math.min(buckets, all.length));
        expect(max).toContain(Math.max(...all));
      }),
      { seed: 1 },
    );
  });
});

describe('annual maxima', () => {
  it('keep to real water years however many leap days have passed', () => {
    const series = makeSeries(repeated(1, 14_610), { start: '1960-10-01' });
    const set = (day: string, value: number) =>
      (series.values[(parseTime(day) - parseTime(series.start)) / DAY] = value);
    set('1999-09-30', 50);
    set('1999-10-01', 40);
    expect(annualMaxima(series, { waterYearStart: 10 }).maxima.slice(-2)).toMatchObject([
      { waterYear: 1998, time: '1999-09-30', value: 50 },
      { waterYear: 1999, time: '1999-10-01', value: 40 },
    ]);
  });

  it('leave out a year with over a tenth missing', () => {
    const year = (missing: number) => [...repeated(NaN, missing), ...repeated(2, 365 - missing)];
    const { maxima, leftOut } = annualMaxima(makeSeries([...year(36), ...year(37), 5]), {
      waterYearStart: 10,
    });
    expect(maxima).toEqual([{ waterYear: 2000, index: 36, time: '2000-11-06', value: 2 }]);
    expect(leftOut).toEqual([
      { waterYear: 2001, missing: 37 },
      { waterYear: 2002, missing: 364 },
    ]);
  });

  it('take minima for the lower tail', () => {
    const series = makeSeries([5, 3, -2, ...repeated(4, 9)], { step: 'month', start: '2000-01' });
    expect(annualMaxima(series, { waterYearStart: 1, tail: 'lower' }).maxima).toMatchObject([
      { time: '2000-03', value: -2 },
    ]);
  });
});
