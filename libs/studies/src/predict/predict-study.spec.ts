import { beforeAll, describe, expect, it } from '@jest/globals';
import { seriesToEventTable } from '@qanat/hydro';
import { createRandom, mean } from '@qanat/stats';
import { expectClose } from '@qanat/testing';
import { holdsNonFinite, seriesOf, valuesOf } from '../et0/testing/weather.js';
import { runStudy } from '../study/index.js';
import { predictStudy } from './predict-study.js';

const MONTHS = 180;
const random = createRandom(3, 'predict');
const monthly = (name, values, start = '2001-01') =>
  seriesOf(name, values, { step: 'month', start });
const season = (month) => Math.cos((Math.PI * month) / 6);
const gusts = valuesOf(MONTHS + 6, () => 0.3 * random.normal());
const wind = monthly(
  'wind',
  gusts.map((gust, month) => 4 + 0.5 * season(month) + gust),
);
const truth = valuesOf(
  MONTHS,
  (month) => 150 + 80 * season(month) + 30 * gusts[month] + 4 * random.normal(),
);
const GAPS = [30, 31, 100];
const et0 = monthly(
  'et0',
  truth.map((value, month) => (GAPS.includes(month) ? NaN : value)),
);

const run = (options = {}, inputs = {}) =>
  runStudy(
    predictStudy,
    { data: [wind, et0], ...inputs },
    { target: 'ET0', from: ['wind'], folds: 3, copula: 'gaussian', ...options },
  );
const fileOf = (report, name) =>
  [
    ...predictStudy
      .exports(report)
      .find((each) => each.name === name)
      .files(),
  ][0].content
    .trim()
    .split('\n');

describe('the prediction study', () => {
  let plain, byMonth;
  beforeAll(async () => {
    plain = await run();
    const apply = [monthly('Wind', [4.5, NaN, 40], '2030-01')];
    byMonth = await run({ margins: 'monthly', at: [4.5], atMonth: 1, draws: 400 }, { apply });
  });

  it('says so when a baseline wins, and what margins by month would do', () => {
    expect(plain.result.best).toBe('monthlyMean');
    expect(plain.warnings.map(({ code }) => code)).toContain('BASELINE_WINS');
    expect(predictStudy.present(plain).findings[0]).toContain(
      'A baseline wins: the calendar-month mean',
    );
    expect(plain.result.otherMargins).toEqual(byMonth.result.crossValidated);
    expect(byMonth.result.crossValidated.rmse).toBeLessThan(
      0.7 * plain.result.baselines.monthlyMean.rmse,
    );
  });

  it('holds out whole years', () => {
    expect(plain.result.blocks.map(({ first, last }) => `${first} ${last}`)).toEqual([
      '2001-01 2005-12',
      '2006-01 2010-12',
      '2011-01 2015-12',
    ]);
  });

  it('fills the gaps as a new version, and leaves observations as they are', () => {
    const [{ series, filled, source }] = predictStudy.offers(byMonth)[0].make(1);
    expect([filled, source, series.values.length]).toEqual([
      GAPS,
      { role: 'data', index: 1 },
      MONTHS,
    ]);
    series.values.forEach((value, month) =>
      expectClose(value, truth[month], { absolute: GAPS.includes(month) ? 15 : 0 }),
    );
    expect(fileOf(byMonth, 'filled.csv').filter((line) => line.endsWith(',yes'))).toHaveLength(3);
  });

  it('estimates past the end of the target, at new values and at one value', () => {
    const { estimates, applied, at } = byMonth.result;
    expect(estimates.labels.slice(3)).toEqual(
      ['01', '02', '03', '04', '05', '06'].map((month) => `2016-${month}`),
    );
    expect(applied.labels).toEqual(['2030-01', '2030-03']);
    expect(applied.mean[0]).toBe(at.mean);
    expectClose(at.median, 230, { absolute: 5 });
    expectClose(mean(at.draws.map((draw) => Number(draw > at.lower && draw < at.upper))), 0.9, {
      absolute: 0.045,
    });
    expect(byMonth.warnings.find(({ code }) => code === 'BEYOND_RECORD').message).toContain(
      '2030-03',
    );
    expect(fileOf(byMonth, 'applied.csv')[1].split(',')).toHaveLength(406);
  });

  it('holds only finite numbers, and presents a result that was stored', () => {
    for (const report of [plain, byMonth]) {
      expect(
        holdsNonFinite([report, predictStudy.present(JSON.parse(JSON.stringify(report)))]),
      ).toBe(false);
    }
  });

  it('changes only its draws with the seed', async () => {
    const { heldOut, crossValidated } = (await run({ seed: 2 })).result;
    expect(crossValidated).toEqual(plain.result.crossValidated);
    expect(heldOut.simulated).not.toEqual(plain.result.heldOut.simulated);
  });

  it('takes a table without dates, with a target that is often zero', async () => {
    const rain = monthly(
      'rain',
      gusts.map((gust) => Math.max(0, gust + 0.1 * random.normal())),
    );
    const table = { ...seriesToEventTable([monthly('gust', gusts), rain]), starts: null };
    const report = await run({ target: 'rain', from: ['gust'] }, { data: [table] });
    expect(report.result.crossValidated.nse).toBeGreaterThan(0.6);
    expect(Math.min(...report.result.heldOut.lower)).toBe(0);
    expect(report.warnings.map(({ code }) => code)).toContain('BLOCKS_NOT_YEARS');
    expect(holdsNonFinite(predictStudy.present(report))).toBe(false);
  });

  it.each([
    [
      'series that do not overlap',
      {},
      [monthly('wind', gusts, '1950-01'), et0],
      /1950-01 to 1965-06.*2001-01 to 2015-12/,
    ],
    ['an unknown column', { from: ['sun'] }, [wind, et0], /no column "sun".*wind, et0/],
    ['the target as a predictor', { from: ['et0'] }, [wind, et0], /named twice/],
    [
      'a copy of the target',
      {},
      [{ ...et0, name: 'wind' }, et0],
      /"wind" and "et0" rank the rows alike/,
    ],
    [
      'a constant',
      {},
      [
        monthly(
          'wind',
          gusts.map(() => 2),
        ),
        et0,
      ],
      /Every value of "wind"/,
    ],
    ['too few rows', {}, [monthly('wind', gusts.slice(0, 12)), et0], /12 rows.*needs 20/],
    [
      'margins by month on five years',
      { margins: 'monthly' },
      [monthly('wind', gusts.slice(0, 60)), et0],
      /January has 3 values/,
    ],
    [
      'an estimate without its month',
      { margins: 'monthly', at: [4] },
      [wind, et0],
      /depends on its month/,
    ],
  ])('refuses %s', async (_, options, data, message) => {
    await expect(run(options, { data })).rejects.toThrow(message);
  });
});
