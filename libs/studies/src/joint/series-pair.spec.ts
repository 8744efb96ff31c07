import { describe, expect, it } from '@jest/globals';
import { createRandom } from '@qanat/stats';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { et0Study } from '../et0/index.js';
import { holdsNonFinite, seriesOf, valuesOf } from '../et0/testing/weather.js';
import { runStudy } from '../study/index.js';
import { jointStudy } from './joint-study.js';
import { seriesPair } from './series-pair.js';

const DAYS = 2191;
const random = createRandom(5, 'series-pair');
let state = 0;
const weather = valuesOf(DAYS, () => (state = 0.8 * state + 0.6 * random.normal()));
const wind = seriesOf(
  'wind',
  weather.map((value) => 3 * Math.exp(0.3 * value)),
);
const et0 = seriesOf(
  'et0',
  weather.map((value) => 8 + value + 0.7 * random.normal()),
);
const pairOf = (series, options) => seriesPair(series, { maxMissing: 10, ...options });
const sum = (values) => values.reduce((a, b) => a + b);

describe('two series as events', () => {
  it('averages wind and adds ET0 up over months, which come twelve a year', () => {
    const { sample } = pairOf([wind, et0], { step: 'month' });
    expect([sample.labels.length, sample.interarrivalYears]).toEqual([72, 1 / 12]);
    expectClose(sample.columns[0].values[0], sum(wind.values.slice(0, 31)) / 31, {
      relative: 1e-12,
    });
    expectClose(sample.columns[1].values[0], sum(et0.values.slice(0, 31)), { relative: 1e-12 });
  });

  it.each([
    [0, 0],
    [10, 3],
    [20, 6],
  ])(
    'with %d%% of gaps allowed, keeps a month that lacks %d days and no more',
    (maxMissing, days) => {
      const values = et0.values
        .slice()
        .fill(NaN, 0, days)
        .fill(NaN, 31, 32 + days);
      const { sample } = pairOf([wind, { ...et0, values }], { step: 'month', maxMissing });
      expect(sample.labels.slice(0, 2)).toEqual(['2001-01', '2001-03']);
      expectClose(sample.columns[1].values[0], (31 * sum(values.slice(days, 31))) / (31 - days), {
        relative: 1e-12,
      });
    },
  );

  it('takes maxima on request, and counts only the months that are kept', () => {
    const { sample } = pairOf([wind, et0], {
      step: 'month',
      aggregate: ['max', 'sum'],
      months: [1, 2, 12],
    });
    expect([sample.labels.length, sample.interarrivalYears]).toEqual([18, 1 / 3]);
    expect(sample.columns[0].values[0]).toBe(Math.max(...wind.values.slice(0, 31)));
  });

  it('brings days to the Solar Hijri months of the other series, whatever else is given', () => {
    const rain = seriesOf('rain', weather.slice(0, 24), {
      step: 'month',
      calendar: 'solar-hijri',
      start: '1380-01',
    });
    const elsewhere = seriesOf('old', [1, 2], { start: '1900-01-01' });
    const { sample, facts } = pairOf([elsewhere, et0, rain], { columns: ['rain', 'ET0'] });
    expect([sample.labels[0], facts.aggregates]).toEqual(['2001-03-21', [null, 'sum']]);
    expectClose(sample.columns[1].values[0], sum(et0.values.slice(79, 110)), { relative: 1e-12 });
  });

  it('refuses series that do not overlap, with both periods', () => {
    expect(() => pairOf([wind, { ...et0, start: '2020-01-01' }], {})).toThrow(
      /2001-01-01 to 2006-12-31.*2020-01-01 to 2025-12-30/,
    );
  });

  it('gives a long daily record bands for what it is worth, and says what persistence does', async () => {
    const report = await runStudy(
      jointStudy,
      { data: [wind, et0] },
      {
        bootstrap: 20,
        at: [5, 10],
        copula: 'gaussian',
        estimator: 'tau',
        marginEstimator: 'l-moments',
        marginX: 'lognormal',
        marginY: 'normal',
        periods: [100],
      },
    );
    const { series, design, at, interarrivalYears } = report.result;
    expect(interarrivalYears).toBe(1 / 365.25);
    expectClose(series.effectiveSize, DAYS / 9, { relative: 0.25 });
    expect(design.band.x.upper).toBeGreaterThan(design.event.x);
    expect(at.intervals.and.lower).toBeLessThan(at.and);
    expect(report.warnings.filter(({ code }) => code === 'SERIAL_CORRELATION')).toEqual([
      { code: 'SERIAL_CORRELATION', message: expect.stringContaining('come in runs') },
    ]);
    expect(holdsNonFinite(report)).toBe(false);
    expect(jointStudy.present(report).sections.at(-1).id).toBe('seasons');
  });
});

describeWith('shared', 'monthly wind and ET0', () => {
  it.each(['de-bilt', 'maricopa-azmet'])(
    'have the τ of SciPy at %s, with and without the season',
    async (name) => {
      const {
        latitude,
        elevation,
        windHeight,
        windEt0KendallTau: expected,
      } = readReference('et0.json').stations[name];
      const { labels, columns } = readSharedColumns(`data/weather/${name}.csv`);
      const roles = ['tmax', 'tmin', 'rhmax', 'rhmin', 'wind', 'radiation'];
      const inputs = Object.fromEntries(
        roles.map((role) => [role, [seriesOf(role, columns[role], { start: labels[0] })]]),
      );
      const [{ series }] = et0Study.products(
        await runStudy(et0Study, inputs, { latitude, elevation, windHeight }),
      ).series;
      const { facts } = pairOf([inputs.wind[0], series], { step: 'month' });
      // Months of equal mean wind tie or not by the rounding of their sums.
      expectClose(facts.seasonal.tau, expected.raw, { absolute: 1e-3 });
      expectClose(facts.seasonal.tauWithoutSeason, expected.calendarMonthMeansRemoved, {
        absolute: 1e-3,
      });
    },
  );
});
