import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { makeSeries } from '../testing/make-series.js';
import { indexAt, sliceSeries, timeAt, timeLabel, type TimeAxis } from './axis.js';
import { calendarDate, daysInMonth, solarHijriToTime, waterYearLabel } from './calendar.js';
import { DAY, formatTime, parseTime, stepLabel, stepMilliseconds, stepsPerYear } from './time.js';

describe('times', () => {
  it.each([
    ['1984', 'year', Date.UTC(1984, 0)],
    ['1766-03', 'month', Date.UTC(1766, 2)],
    ['1984-02-29', 'day', Date.UTC(1984, 1, 29)],
    ['1984-03-21T07:15', '15min', Date.UTC(1984, 2, 21, 7, 15)],
  ] as const)('reads and writes %s', (iso, step, time) => {
    expect(parseTime(iso)).toBe(time);
    expect(formatTime(time, step)).toBe(iso);
  });

  it.each(['', '21/03/1984', '1983-02-29', '1984-13', '1984-03-21T25:00', '1984-03-21T07:00Z'])(
    'refuses "%s"',
    (iso) => expect(() => parseTime(iso)).toThrow(/is not a time that exists/),
  );

  it.each([
    ['15min', 900_000, 35_064, '15-minute'],
    ['hour', 3_600_000, 8766, 'hourly'],
    ['6h', 21_600_000, 1461, '6-hour'],
    ['day', 86_400_000, 365.25, 'daily'],
    ['month', null, 12, 'monthly'],
    ['year', null, 1, 'yearly'],
  ] as const)('knows the step %s', (step, ...facts) => {
    expect([stepMilliseconds(step), stepsPerYear(step), stepLabel(step)]).toEqual(facts);
  });

  it('names a water year by the years that it spans', () => {
    expect([waterYearLabel(1999, 10), waterYearLabel(1999, 1)]).toEqual(['1999/00', '1999']);
  });
});

describe('the Solar Hijri calendar', () => {
  it('has a thirtieth of Esfand in leap years alone', () => {
    expect(solarHijriToTime(1403, 12, 30)).toBe(parseTime('2025-03-20'));
    expect(solarHijriToTime(1402, 12, 30)).toBeNull();
    expect([1402, 1403].map((year) => daysInMonth(year, 12, 'solar-hijri'))).toEqual([29, 30]);
  });

  it.each([
    [1400, 7, 31],
    [1400, 13, 1],
    [1400, 1, 0],
    [1400, 1.5, 1],
    [NaN, 1, 1],
  ])('has no day %d/%d/%d', (...date) => expect(solarHijriToTime(...date)).toBeNull());

  it('agrees with ICU from 1900 to 2100, both ways', () => {
    const icu = new Intl.DateTimeFormat('en-US-u-ca-persian', { timeZone: 'UTC' });
    fc.assert(
      fc.property(fc.integer({ min: -25_567, max: 47_482 }), (days) => {
        const { year, month, day } = calendarDate(days * DAY + DAY / 2, 'solar-hijri');
        expect(icu.format(days * DAY)).toContain(`${month}/${day}/${year}`);
        expect(solarHijriToTime(year, month, day)).toBe(days * DAY);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('a time axis', () => {
  const axes: [TimeAxis, string][] = [
    [{ start: '1979-12-31T21:15', step: 'hour', calendar: 'gregorian' }, '1980-01-01T11:15'],
    [{ start: '1984-02-20', step: 'day', calendar: 'gregorian' }, '1984-03-05'],
    [{ start: '1984-11', step: 'month', calendar: 'gregorian' }, '1986-01'],
    [{ start: '1363-11', step: 'month', calendar: 'solar-hijri' }, '1365-01'],
    [{ start: '1984', step: 'year', calendar: 'gregorian' }, '1998'],
    [{ start: '1363-07', step: 'year', calendar: 'solar-hijri' }, '1377-07'],
  ];

  it.each(axes)('labels the steps of %j', (axis, fourteenth) => {
    expect([timeLabel(axis, 0), timeLabel(axis, 14)]).toEqual([axis.start, fourteenth]);
  });

  it.each(axes)('finds the step that holds a time on %j', (axis) => {
    fc.assert(
      fc.property(fc.integer({ min: -200, max: 200 }), (index) => {
        expect(indexAt(axis, timeAt(axis, index))).toBe(index);
        expect(indexAt(axis, timeAt(axis, index) - 1)).toBe(index - 1);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('slices with both ends included, and clips to the record', () => {
    const series = makeSeries([1, 2, 3, 4, 5]);
    const slice = (from: string, to: string) => sliceSeries(series, parseTime(from), parseTime(to));
    expect(slice('2000-10-02', '2000-10-04')).toEqual(
      makeSeries([2, 3, 4], { start: '2000-10-02' }),
    );
    expect(slice('1990', '2010')).toEqual(series);
    expect(slice('1990', '1991').values).toHaveLength(0);
  });
});
