import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { runStudy } from '../study/index.js';
import { et0Study } from './et0-study.js';
import { holdsNonFinite, seriesOf, valuesOf } from './testing/weather.js';

const site = { latitude: 33, elevation: 360 };
const usual = { tmax: 30, tmin: 15, rhmean: 40, wind: 3, radiation: 15 };

/** Steady weather. A change is a value, a function of the day, a series, or null for none. */
function weatherWith(changes = {}, days = 365) {
  const entries = Object.entries({ ...usual, ...changes }).filter(([, given]) => given !== null);
  return Object.fromEntries(
    entries.map(([name, given]) => [
      name,
      [
        given.kind
          ? given
          : seriesOf(name, valuesOf(days, typeof given === 'function' ? given : () => given)),
      ],
    ]),
  );
}
const run = (changes = {}, options = {}) =>
  runStudy(et0Study, weatherWith(changes), { ...site, ...options });
const messageOf = ({ warnings }, code) =>
  warnings
    .filter((each) => each.code === code)
    .map(({ message }) => message)
    .join(' ');

describe('the ET0 study', () => {
  it('takes the position of the station, and asks for it where there is none', async () => {
    const inputs = weatherWith();
    await expect(runStudy(et0Study, inputs)).rejects.toMatchObject({
      place: { option: 'latitude' },
    });
    inputs.tmax[0].station = { id: 'A', name: 'A', longitude: 0, ...site };
    expect((await runStudy(et0Study, inputs)).result).toEqual((await run()).result);
  });

  it('saves a derived series, and writes it beside the weather', async () => {
    const report = await run({ wind: (day) => (day === 1 ? NaN : 3) });
    const [{ series, origin, source }] = et0Study.products(report).series;
    expect([origin, source.role, series.variable, series.start]).toEqual([
      'derived',
      'tmax',
      'et0',
      '2001-01-01',
    ]);
    expect([...series.values]).toEqual(report.result.et0);
    const [{ content }] = et0Study.exports(report)[0].files();
    expect(content.split('\n')[2]).toBe(
      `2001-01-02,30,15,40,,15,${series.values[1]},measured,mean,assumed`,
    );
    expect(messageOf(report, 'WIND_ESTIMATED')).toContain('1 day (2001-01-02)');
  });

  it('names impossible days, and goes on without their values', async () => {
    const report = await run({
      rhmean: (day) => (day === 40 ? 140 : 40),
      tmin: (day) => (day === 9 ? 35 : 15),
    });
    expect(messageOf(report, 'IMPOSSIBLE_WEATHER')).toMatch(
      /above the maximum.*2001-01-10.*over 100%.*2001-02-10/,
    );
    expect([report.result.et0[9], report.result.sources.humidity[40]]).toEqual([
      null,
      'temperature',
    ]);
  });

  it.each([
    ['humidity as a fraction', { rhmean: 0.4 }, /2001-01-01.*in percent/],
    ['temperature in °F', { tmax: 86, tmin: 59 }, /2001-01-01.*°F/],
    ['swapped temperatures', { tmax: 15, tmin: 30 }, /swapped/],
    ['radiation in W/m²', { radiation: 210 }, /W\/m²/],
    ['wind in km/day', { wind: 260 }, /km\/day/],
    ['a strong wind in km/h', { wind: 20 }, /2001-01-01 and 2001-12-31.*km\/h/],
    ['no minimum temperature', { tmin: null }, /minimum temperature is missing/],
    [
      'wind from other years',
      { wind: seriesOf('wind', [1, 2], { start: '1990-01-01' }) },
      /1990-01-01 to 1990-01-02.*2001-01-01 to 2001-12-31/,
    ],
  ])('refuses %s', async (_, changes, message) => {
    await expect(run(changes)).rejects.toThrow(message);
  });

  it('doubts a moderate wind in km/h', async () => {
    expect(messageOf(await run({ wind: 7.2 }), 'WIND_UNIT_SUSPECT')).toMatch(/2001.*km\/h/);
  });

  it.each(['penman-monteith', 'hargreaves', 'thornthwaite'])(
    'is finite by %s in a frozen year at 70° N',
    async (method) => {
      const report = await run({ tmax: -10, tmin: -20, radiation: null }, { method, latitude: 70 });
      expect(report.result.et0.every((value) => value !== null && value >= 0)).toBe(true);
      expect(holdsNonFinite([report, et0Study.present(report)])).toBe(false);
    },
  );

  it('gives a month of steady weather the rate of its 15th day', async () => {
    const [daily, monthly] = [await run(), await run({}, { step: 'month' })].map(
      ({ result }) => result,
    );
    expect([monthly.times[1], monthly.weather.radiation[1]]).toEqual(['2001-02', 28 * 15]);
    expectClose(monthly.et0[0], 31 * daily.et0[14], { relative: 1e-12 });
  });

  it('reads monthly sunshine as totals or as hours a day', async () => {
    const june = async (hours) => {
      const sunshine = seriesOf('sunshine', [hours], { step: 'month', start: '2001-06' });
      return (await run({ radiation: null, sunshine })).result;
    };
    expect(await june(300)).toEqual(await june(10));
    expect((await june(10)).sources.radiation.slice(4, 7)).toEqual([
      'temperature',
      'sunshine',
      'temperature',
    ]);
  });

  it('finds each day’s extremes in hourly temperatures', async () => {
    const tmean = seriesOf(
      'tmean',
      valuesOf(48, (hour) => (hour % 24 < 12 ? 15 : 30)),
      { step: 'hour', start: '2001-01-01T00:00' },
    );
    const report = await run({ tmax: null, tmin: null, tmean });
    expect(report.result.et0).toEqual((await run()).result.et0.slice(0, 2));
    expect(report.result.source.role).toBe('tmean');
    expect(holdsNonFinite(et0Study.present(report))).toBe(false);
  });

  it('tells of days that lack an hour, or leaves them out on request', async () => {
    const hours = valuesOf(72, (hour) => (hour === 38 ? NaN : 15 + (hour % 24) / 2));
    const tmean = seriesOf('tmean', hours, { step: 'hour', start: '2001-01-01T00:00' });
    const weather = { tmax: null, tmin: null, tmean };
    expect(messageOf(await run(weather), 'STEPS_INCOMPLETE')).toBe(
      'Tmean: short gaps in 1 day (2001-01-02) were taken to be like the rest of the day.',
    );
    const { result } = await run(weather, { maxMissing: 0 });
    expect(result.et0.map((value) => value === null)).toEqual([false, true, false]);
  });
});

describeWith('shared', 'the ET0 study on real weather', () => {
  it.each(['de-bilt', 'maricopa-azmet'])('gives pyet’s annual totals at %s', async (name) => {
    const { latitude, elevation, windHeight, annualTotals } =
      readReference('et0.json').stations[name];
    const { labels, columns } = readSharedColumns(`data/weather/${name}.csv`);
    const roles = et0Study.inputs.map(({ role }) => role).filter((role) => role in columns);
    const inputs = Object.fromEntries(
      roles.map((role) => [role, [seriesOf(role, columns[role], { start: labels[0] })]]),
    );
    const { result } = await runStudy(et0Study, inputs, {
      latitude,
      elevation,
      windHeight,
      humidityFrom: 'extremes',
    });
    const totals = annualTotals.year.map(() => 0);
    result.times.forEach(
      (time, i) => (totals[parseInt(time) - annualTotals.year[0]] += result.et0[i]),
    );
    totals.forEach((total, i) => expectClose(total, annualTotals.pm[i], { relative: 1e-7 }));
  });
});
