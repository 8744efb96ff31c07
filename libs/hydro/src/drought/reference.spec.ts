import { expect, it } from '@jest/globals';
import { mean, standardDeviation } from '@qanat/stats';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import {
  empiricalJdi,
  findDroughts,
  gaussianJdi,
  standardizedPrecipitation,
  standardizedWaterBalance,
} from './index.js';
import { deficitInputs, present } from './testing/records.js';

function expectSeries(actual: Float64Array, expected: Float64Array, absolute: number) {
  expect(Array.from(actual, Number.isNaN)).toEqual(Array.from(expected, Number.isNaN));
  expected.forEach(
    (value, i) =>
      Number.isNaN(value) || expectClose(actual[i], value, { absolute, label: `month ${i}` }),
  );
}

describeWith('shared', 'drought indices against R and SciPy', () => {
  const rain = {
    start: '1980-01',
    values: readSharedColumns('data/monthly/wichita.csv').columns.precipitation,
  };
  const { columns: spi } = readSharedColumns('reference/spi.csv');
  const { columns: jdi } = readSharedColumns('reference/jdi.csv');
  const reference = readReference('jdi.json');
  const classic = deficitInputs(rain, { zeros: 'classic' });

  it.each([1, 3, 6, 12])('gives SPI-%d by likelihood and by L-moments', (window) => {
    expectSeries(classic.indices[window - 1].scores, spi[`spi${window}_ml`], 1e-8);
    const byMoments = standardizedPrecipitation(rain, window, {
      zeros: 'classic',
      estimator: 'l-moments',
    });
    expectSeries(byMoments.scores, spi[window === 1 ? 'spi1_pwm_mixed' : `spi${window}_pwm`], 1e-6);
  });

  it('centres rainless months by default', () => {
    expectSeries(standardizedPrecipitation(rain, 1).scores, spi.spi1_ml_zero_centred, 1e-8);
  });

  it.each(['thornthwaite', 'hargreaves'])('gives SPEI from the %s balance', (method) => {
    const balance = {
      ...rain,
      values: rain.values.map((total, i) => total - spi[`pet_${method}`][i]),
    };
    for (const window of [3, 12]) {
      expectSeries(
        standardizedWaterBalance(balance, window).scores,
        spi[`spei${window}_${method}`],
        1e-7,
      );
    }
  });

  it('gives the empirical JDI and its floor', () => {
    const { values, floor } = empiricalJdi(classic);
    expectSeries(values.subarray(11), jdi.jdi, 1e-8);
    expect(floor?.months).toBe(reference.wichita.monthsAtFloor);
    expectClose(floor?.value, reference.wichita.lowestJdi, { absolute: 1e-8 });
  });

  it('gives the Gaussian JDI, whose reference moves by up to 0.04 between seeds', () => {
    const values = gaussianJdi(classic).values.subarray(11);
    expectSeries(values, jdi.jdi_gaussian, 0.07);
    const errors = values.map((value, i) => Math.abs(value - jdi.jdi_gaussian[i]));
    expect(mean(errors)).toBeLessThan(0.012);
    expect(Math.max(...errors.filter((_, i) => values[i] < 0))).toBeLessThan(0.04);
  });

  it('gives the floor at Alpine gauges with gaps', () => {
    const { columns } = readSharedColumns('data/monthly/trentino.csv');
    for (const { station, monthsAtFloor, lowestJdi } of reference.networks.trentino.byStation) {
      const { floor } = empiricalJdi(
        deficitInputs({ start: '1958-01', values: columns[station] }, { zeros: 'classic' }),
      );
      expect([station, floor?.months]).toEqual([station, monthsAtFloor]);
      expectClose(floor?.value, lowestJdi, { absolute: 1e-8 });
    }
  });

  it.each(['jdi', 'spi3'])('finds the droughts of %s', (key) => {
    const found = findDroughts(
      key === 'jdi' ? empiricalJdi(classic).values : classic.indices[2].scores,
    );
    const { events } = reference.droughtEvents[key];
    expect(found.map(({ duration }) => duration)).toEqual(events.map(({ duration }) => duration));
    found.forEach(({ severity, peak }, i) => {
      expectClose(severity, events[i].severity, { absolute: 1e-7 });
      expectClose(peak, events[i].peak, { absolute: 1e-7 });
    });
    expect(found.at(-1)?.complete).toBe(false);
  });

  it('centres the Gaussian JDI on 0 with unit spread at every Iranian station', () => {
    const { date, ...stations } = readSharedColumns('data/monthly/iran-synoptic.csv').columns;
    for (const [label, values] of Object.entries(stations)) {
      const index = present(gaussianJdi(deficitInputs({ start: '1968-01', values })).values);
      // SPI-1, which it is made from, itself has a mean of up to 0.052 in these deserts.
      expectClose(mean(index), 0, { absolute: 0.06, label });
      expectClose(standardDeviation(index), 1, { absolute: 0.1, label });
    }
  });
});
