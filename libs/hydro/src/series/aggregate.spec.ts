import { describe, expect, it } from '@jest/globals';
import { makeSeries, repeated } from '../testing/make-series.js';
import { aggregateSeries } from './aggregate.js';
import { alignSeries, seriesToEventTable } from './align.js';
import type { Series } from './series.js';

const rain = (values: number[], changes: Partial<Series>) =>
  makeSeries(values, { variable: 'precipitation', unit: 'mm', ...changes });

describe('aggregateSeries', () => {
  it('sums rain over whole months, 29 February included', () => {
    const { series } = aggregateSeries(rain(repeated(1, 72), { start: '2000-01-22' }), 'month');
    expect(series).toMatchObject({ step: 'month', start: '2000-01', unit: 'mm' });
    expect([...series.values]).toEqual([NaN, 29, 31, NaN]);
  });

  it('makes Solar Hijri months', () => {
    const days = rain(repeated(1, 366), { start: '2024-03-20' });
    const { series } = aggregateSeries(days, 'month', { calendar: 'solar-hijri' });
    expect(series).toMatchObject({ start: '1403-01', calendar: 'solar-hijri' });
    expect([...series.values]).toEqual([...repeated(31, 6), ...repeated(30, 6)]);
  });

  it('never counts a missing day as dry, and marks the months that it accepts', () => {
    const days = [...repeated(2, 27), ...repeated(NaN, 7), ...repeated(2, 27)];
    const { series, incomplete } = aggregateSeries(rain(days, { start: '2001-04-01' }), 'month', {
      maxMissing: 3,
    });
    expect([...series.values]).toEqual([60, NaN]);
    expect(incomplete).toEqual([{ index: 0, time: '2001-04', missing: 3 }]);
  });

  it.each([
    [undefined, 11.5],
    ['max', 23],
    ['min', 0],
  ] as const)('makes days of hourly flows by %s', (how, value) => {
    const hours = makeSeries([7, ...new Array(24).keys()], {
      step: 'hour',
      start: '2000-02-28T23:15',
    });
    const { series } = aggregateSeries(hours, 'day', { how });
    expect([series.start, ...series.values]).toEqual(['2000-02-28', NaN, value]);
  });

  it('makes water years of months', () => {
    const months = rain(repeated(1, 24), { step: 'month', start: '2000-01' });
    const { series } = aggregateSeries(months, 'year', { waterYearStart: 10 });
    expect([series.start, ...series.values]).toEqual(['1999-10', NaN, 12, NaN]);
  });

  it('refuses periods that would cut a step in two', () => {
    const months = rain([1, 2], { step: 'month', start: '2000-01' });
    const years = rain([1, 2], { step: 'year', start: '2000' });
    expect(() => aggregateSeries(months, 'day')).toThrow(/is monthly/);
    expect(() => aggregateSeries(months, 'month', { calendar: 'solar-hijri' })).toThrow(/monthly/);
    expect(() => aggregateSeries(years, 'year', { waterYearStart: 10 })).toThrow(/is yearly/);
  });
});

describe('alignSeries', () => {
  const early = makeSeries([1, 2, 3, 4, NaN], { name: 'Early' });
  const late = makeSeries([NaN, 30, 40, 50], { name: 'Late', start: '2000-10-02' });

  it('cuts series to the period in which all have values', () => {
    expect(alignSeries([early, late]).map(({ start, values }) => [start, ...values])).toEqual([
      ['2000-10-03', 3, 4],
      ['2000-10-03', 30, 40],
    ]);
  });

  it('gives both periods of series that do not overlap', () => {
    expect(() => alignSeries([{ ...late, start: '2005-01-01' }, early])).toThrow(
      '"Early" runs from 2000-10-01 to 2000-10-04 and "Late" runs from 2005-01-02 to 2005-01-04',
    );
  });

  it('refuses steps that differ in length or in when they begin', () => {
    const hourly = (start: string) => makeSeries([1, 2], { step: 'hour', start });
    expect(() => alignSeries([early, hourly('2000-10-01T00:00')])).toThrow(/daily .* hourly/);
    expect(() => alignSeries([hourly('2000-10-01T00:00'), hourly('2000-10-01T00:15')])).toThrow(
      /do not begin at the same times/,
    );
  });

  it('turns months into events a twelfth of a year apart', () => {
    const months = (start: string) => makeSeries([1, 2, 3], { step: 'month', start });
    const table = seriesToEventTable([months('2000-11'), months('2000-12')]);
    expect(table).toMatchObject({ starts: ['2000-12', '2001-01'], meanInterarrivalYears: 1 / 12 });
    expect(table.columns.map(({ values }) => values.join())).toEqual(['2,3', '1,2']);
  });
});
