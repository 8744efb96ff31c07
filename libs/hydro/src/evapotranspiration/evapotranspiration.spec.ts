import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import fc from 'fast-check';
import { makeSeries, repeated } from '../testing/make-series.js';
import {
  hargreavesRecord,
  monthlyPotentialEvapotranspiration,
  penmanMonteithAt,
  penmanMonteithRecord,
  screenWeather,
  stepDays,
  sunOnDay,
  weatherVariables,
  windFactor,
} from './index.js';

const dayWith = (known) => ({
  ...Object.fromEntries(weatherVariables.map((name) => [name, NaN])),
  ...known,
});

function recordOf(columns, start = '2001-07-06') {
  const entries = Object.entries(columns).map(([name, values]) => [
    name,
    Float64Array.from(values),
  ]);
  const step = start.length === 7 ? 'month' : 'day';
  return {
    start,
    step,
    calendar: 'gregorian',
    length: entries[0][1].length,
    columns: Object.fromEntries(entries),
  };
}

function dewPointAt(kilopascals) {
  const power = Math.log(kilopascals / 0.6108);
  return (237.3 * power) / (17.27 - power);
}

const monthly = (values, changes = {}) =>
  makeSeries(values, { name: 'T', step: 'month', start: '2001-01', ...changes });

describe('Penman–Monteith', () => {
  // Printed values of Allen et al. (1998), compared to their last digit.
  const uccle = { latitude: 50.8, elevation: 100, windHeight: 10 };
  const july = { tmax: 21.5, tmin: 12.3, rhmax: 84, rhmin: 63, wind: 10 / 3.6, sunshine: 9.25 };

  it('gives FAO-56 example 18, a day at Uccle', () => {
    const sun = sunOnDay(50.8, 187);
    const result = penmanMonteithAt(uccle)(dayWith(july), sun);
    expectClose(sun.extraterrestrial, 41.09, { absolute: 0.005 });
    expectClose(sun.daylightHours, 16.1, { absolute: 0.05 });
    expectClose(july.wind * windFactor(10), 2.078, { absolute: 0.0005 });
    expectClose(result.netRadiation, 13.28, { absolute: 0.005 });
    expectClose(result.et0, 3.88, { absolute: 0.005 });
  });

  it('gives FAO-56 example 17, April at Bangkok, with the soil heat of a warming month', () => {
    const tdew = dewPointAt(2.85);
    const weather = recordOf(
      {
        tmax: [33.8, 34.8],
        tmin: [24.6, 25.6],
        tdew: [tdew, tdew],
        wind: [2, 2],
        sunshine: [8.5, 8.5],
      },
      '2001-03',
    );
    const { et0 } = penmanMonteithRecord(weather, {
      latitude: 13.7333,
      elevation: 2,
      windHeight: 2,
    });
    expectClose(et0[1] / 30, 5.72, { absolute: 0.005 });
  });

  it('takes the best input of each day, and says which', () => {
    const weather = recordOf({
      tmax: [...repeated(21.5, 5), NaN],
      tmin: repeated(12.3, 6),
      tdew: [12, ...repeated(NaN, 5)],
      rhmax: [84, 84, 84, NaN, NaN, 84],
      rhmin: [63, 63, NaN, NaN, NaN, 63],
      rhmean: [73, 73, 73, 73, NaN, 73],
      radiation: [22, 22, NaN, NaN, NaN, 22],
      sunshine: [9, 9, 9, 9, NaN, 9],
      wind: [3, 3, 3, 3, NaN, 3],
    });
    const { et0, sources } = penmanMonteithRecord(weather, uccle);
    expect(sources).toEqual({
      humidity: ['dew-point', 'extremes', 'maximum', 'mean', 'temperature', null],
      radiation: ['measured', 'measured', 'sunshine', 'sunshine', 'temperature', null],
      wind: ['measured', 'measured', 'measured', 'measured', 'assumed', null],
    });
    expect([...et0].map(Number.isFinite)).toEqual([true, true, true, true, true, false]);
  });

  // FAO-56 example 5: 25 and 18 °C, where saturation is 3.168 and 2.064 kPa.
  it.each([
    [{ rhmax: 82, rhmin: 54 }, (2.064 * 0.82 + 3.168 * 0.54) / 2],
    [{ rhmax: 82 }, 2.064 * 0.82],
    [{ rhmean: 68 }, (0.68 * (3.168 + 2.064)) / 2],
    [{}, 2.064],
  ])('takes %j for a vapour pressure of %d kPa', (humidity, pressure) => {
    const et0With = (known) =>
      penmanMonteithAt(uccle)(dayWith({ tmax: 25, tmin: 18, ...known }), sunOnDay(50.8, 187)).et0;
    expectClose(et0With(humidity), et0With({ tdew: dewPointAt(pressure) }), { absolute: 0.001 });
  });

  it('gives FAO-56 example 20, July at Lyon from temperature alone', () => {
    const lyon = penmanMonteithAt({ latitude: 45.7167, elevation: 200, windHeight: 2 });
    expectClose(lyon(dayWith({ tmax: 26.6, tmin: 14.8 }), sunOnDay(45.7167, 196)).et0, 4.56, {
      absolute: 0.01,
    });
  });

  it('is finite from pole to pole, and grows as the air dries', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(
        between(-90, 90),
        fc.integer({ min: 1, max: 366 }),
        between(-50, 35),
        between(2, 99),
        (latitude, day, tmin, rhmean) => {
          const equation = penmanMonteithAt({ ...uccle, latitude });
          const at = (humidity) =>
            equation(
              dayWith({ tmax: tmin + 8, tmin, rhmean: humidity, sunshine: 0 }),
              sunOnDay(latitude, day),
            );
          expect(Number.isFinite(at(rhmean).et0)).toBe(true);
          expect(at(rhmean - 1).aerodynamic).toBeGreaterThan(at(rhmean).aerodynamic);
        },
      ),
      { seed: 1 },
    );
  });

  it('has no sun at 70° N in January and no night in June', () => {
    expect(sunOnDay(70, 5)).toEqual({ extraterrestrial: 0, daylightHours: 0 });
    expect(sunOnDay(70, 172).daylightHours).toBe(24);
  });
});

describe('methods from temperature', () => {
  it('gives 0 where every month is below freezing', () => {
    const cold = (value) => monthly(repeated(value, 24));
    for (const method of ['thornthwaite', 'hargreaves']) {
      const made = monthlyPotentialEvapotranspiration({
        method,
        tmax: cold(-20),
        tmin: cold(-30),
        latitude: 70,
      });
      expect([...made.values]).toEqual(repeated(0, 24));
    }
  });

  it('keeps the heat index to the calibration years', () => {
    const first = (values) =>
      monthlyPotentialEvapotranspiration({
        method: 'thornthwaite',
        tmean: monthly(values),
        latitude: 0,
        calibration: [2001, 2001],
      }).values[0];
    expect(first([...repeated(20, 12), ...repeated(30, 12)])).toBe(first(repeated(20, 12)));
    expect(() => first(repeated(20, 11))).toThrow(/none for December/);
  });

  it('places Solar Hijri months in the solar year', () => {
    const { days, dayOfYear } = stepDays(
      { start: '1400-01', step: 'month', calendar: 'solar-hijri' },
      12,
    );
    // 15 Farvardin 1400 is 4 April 2021, and 15 Esfand is 6 March 2022.
    expect([days[0], days[11], dayOfYear[0], dayOfYear[11]]).toEqual([31, 29, 94, 65]);
  });
});

describe('screening', () => {
  it('drops impossible values from a copy, and lists their steps', () => {
    const given = recordOf({
      tmax: [20, 10, 20],
      tmin: [10, 20, 10],
      rhmean: [120, 50, 0.5],
      sunshine: [5, 5, 20],
    });
    const { weather, faults } = screenWeather(given, 40);
    expect(faults.map(({ description, indices }) => [description, indices])).toEqual([
      ['minimum temperature above the maximum', [1]],
      ['mean humidity over 100%', [0]],
      ['mean humidity below 1.5%', [2]],
      ['more sunshine than the day is long', [2]],
    ]);
    expect([...weather.columns.rhmean]).toEqual([NaN, 50, NaN]);
    expect(given.columns.rhmean[0]).toBe(120);
  });
});

describeWith('shared', 'against other programs', () => {
  const { stations } = readReference('et0.json');
  const reference = readSharedColumns('reference/et0.csv');
  const largest = (a, b) =>
    a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i]) || 0), 0);
  function weatherOf(station, without = []) {
    const { labels, columns } = readSharedColumns(`data/weather/${station}.csv`);
    const kept = Object.entries(columns).filter(
      ([name]) => name !== 'date' && !without.includes(name),
    );
    return recordOf(Object.fromEntries(kept), labels[0]);
  }
  const expected = (station, column) =>
    reference.columns[column].filter((_, row) => reference.labels[row] === station);

  it.each(Object.keys(stations))('equals pyet at %s', (station) => {
    const weather = weatherOf(station, ['tdew']);
    const site = stations[station];
    const { et0 } = penmanMonteithRecord(weather, site);
    expect(expected(station, 'pm_unclipped').length).toBeGreaterThanOrEqual(730);
    expect(largest(expected(station, 'pm_unclipped'), et0)).toBeLessThan(1e-6);
    expect(
      largest(expected(station, 'hargreaves_fao56'), hargreavesRecord(weather, site.latitude)),
    ).toBeLessThan(1e-6);
  });

  it('equals pyet on hours of sunshine', () => {
    const { et0 } = penmanMonteithRecord(weatherOf('de-bilt', ['radiation']), stations['de-bilt']);
    expect(
      largest(
        expected('de-bilt', 'pm_sunshine'),
        et0.map((value) => Math.max(0, value)),
      ),
    ).toBeLessThan(1e-6);
  });

  it('is as near to REF-ET at Maricopa as pyet is', () => {
    const weather = weatherOf('maricopa-azmet');
    const site = stations['maricopa-azmet'];
    const { et0 } = penmanMonteithRecord(weather, site);
    const { maxAbs } = site.againstColumnEtFao56Refet.humidityFromDewPoint;
    expectClose(largest(et0, weather.columns.et_fao56_refet), maxAbs, { absolute: 1e-6 });
  });

  // R rounds two constants of Ra, which moves Hargreaves by up to 0.3%.
  it.each([
    ['thornthwaite', 1e-8],
    ['hargreaves', 0.003],
  ])('equals %s of the R package SPEI', (method, relative) => {
    const { columns } = readSharedColumns('data/monthly/wichita.csv');
    const [tmax, tmin, tmean] = ['tmax', 'tmin', 'tmean'].map((name) =>
      monthly(columns[name], { start: '1980-01' }),
    );
    const { values } = monthlyPotentialEvapotranspiration({
      method,
      tmax,
      tmin,
      tmean,
      latitude: 37.6475,
    });
    readSharedColumns('reference/spi.csv').columns[`pet_${method}`].forEach((pet, i) =>
      expectClose(values[i], pet, { relative }),
    );
  });
});
