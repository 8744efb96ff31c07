import { describe, expect, it } from '@jest/globals';
import { createRandom, mean } from '@qanat/stats';
import { expectClose } from '@qanat/testing';
import { formatTime } from '../series/index.js';
import { amountAt, amountLaw } from './amount-law.js';
import { compareParameterForms, publishedScores } from './compare-forms.js';
import { fitRainModel } from './fit-model.js';
import { prepareRainNetwork } from './network.js';
import { parameterTrends } from './parameter-trends.js';
import { shapeOfGap, wetShare } from './parameters.js';
import { expectedRain, simulateRain } from './simulate.js';
import { describeRain } from './statistics.js';
import { EXTENDED, knownModel, PUBLISHED, rainSeries, WHOLE_YEAR } from './testing/networks.js';
import { blocksOfSlot, times } from './timeline.js';
import { parametersInYear } from './varying-parameters.js';

const month = { p01: 0.2, p11: 0.55, mean: 8, shape: 0.9 };
const everyMonth = (value) => times(12, () => value);
const extension = {
  dryMemory: everyMonth(0.25),
  tie: everyMonth(0.4),
  persistence: 0.4,
  monthShare: everyMonth(0.15),
  yearCorrelation: 0.2,
  tail: 0.1,
  shapes: times(3, () => everyMonth(0.9)),
};
const simulate = (model, scenario = {}) => simulateRain(model, createRandom(3), scenario);
const average = (model, read) => mean(model.gauges.flat().map(read));

describe('wet-day amounts', () => {
  it("follow SciPy's gamma quantiles", () => {
    const law = amountLaw({ mean: 8, shape: Math.exp(-0.4) });
    const quantiles = [0.6806192, 4.534268, 20.62708, 96.79894];
    // The table is interpolated linearly between scores 1/24 apart.
    [-1, 0, 1.3, 3.7].forEach((score, i) =>
      expectClose(amountAt(law, score), quantiles[i], { relative: 5e-4 }),
    );
  });

  it("have SciPy's shape by likelihood", () => {
    const gap = Math.log(31 / 5) - Math.log(4);
    expectClose(shapeOfGap(gap, 'likelihood'), 1.281921305, { relative: 1e-7 });
  });
});

describe('fitting a simulated network', () => {
  it("recovers the parameters of Wilks's model", () => {
    const record = simulate(knownModel(month), { years: 200 });
    const { model } = fitRainModel(record, {
      ...PUBLISHED,
      correlation: 'matched',
      estimator: 'likelihood',
    });
    for (const label of ['p01', 'p11', 'mean'])
      expectClose(
        average(model, (one) => one[label]),
        month[label],
        { relative: 0.02, label },
      );
    // Raising the amounts below the threshold adds a little to the shape.
    expectClose(
      average(model, (one) => one.shape),
      month.shape,
      { relative: 0.04 },
    );
    const entries = (matrices) =>
      [1, 2].map((other) => mean(matrices.map((matrix) => matrix[0][other])));
    [...entries(model.occurrence), ...entries(model.amounts)].forEach((found, i) =>
      expectClose(found, [0.8, 0.6, 0.5, 0.3][i], { absolute: 0.02 }),
    );
  });

  it('recovers those of the extended model', () => {
    const { model } = fitRainModel(
      simulate(knownModel(month, { extension }), { years: 200 }),
      EXTENDED,
    );
    const found = model.extension;
    for (const label of ['p01', 'p11', 'mean'])
      expectClose(
        average(model, (one) => one[label]),
        month[label],
        { relative: 0.04, label },
      );
    expectClose(mean(found.dryMemory), 0.25, { absolute: 0.03, label: 'memory' });
    expectClose(found.tail, 0.1, { absolute: 0.04, label: 'tail' });
    expectClose(found.persistence, 0.4, { absolute: 0.08, label: 'persistence' });
    expectClose(mean(found.monthShare), 0.15, { absolute: 0.05, label: 'monthly factor' });
    expectClose(mean(model.occurrence.map((matrix) => matrix[0][1])), 0.8, { absolute: 0.02 });
  });

  describe('with a trend', () => {
    const line = (slope) => ({ slope, centre: 19.5 });
    const trend = { p01: line(-0.02), p11: line(0), mean: line(0.015), shape: line(0) };
    const record = simulate(knownModel({ ...month, trend }, { years: 40 }));

    it('recovers its slopes, and holds it level far from the record', () => {
      const { model } = fitRainModel(record, { ...PUBLISHED, parameters: 'trend' });
      for (const [label, { slope }] of Object.entries(trend)) {
        expectClose(
          average(model, (one) => one.trend[label].slope),
          slope,
          { absolute: 0.004, label },
        );
      }
      const inYear = (year) => parametersInYear(model.gauges[0][0], year, 40);
      expect(inYear(79).mean).toBeGreaterThan(inYear(39).mean);
      expect(inYear(500)).toEqual(inYear(79));
    });

    it('reports it', () => {
      const [p01, p11, amount] = parameterTrends(record, 'thom').map(({ network }) => network);
      expect(p01.pValue).toBeLessThan(0.001);
      expect(p11.pValue).toBeGreaterThan(0.05);
      expectClose(amount.perDecade, 10 * 0.015 * month.mean, { relative: 0.2 });
    });

    it('prefers trend parameters on held-out years', () => {
      const [stationary, , withTrend] = compareParameterForms(record, 'thom');
      expect(withTrend.heldOut.wetDaysAYear).toBeLessThan(0.8 * stationary.heldOut.wetDaysAYear);
    });
  });

  it('finds yearly parameters best on the fitted years and worse on held-out ones', () => {
    const [stationary, yearly] = compareParameterForms(simulate(knownModel(month)), 'thom');
    for (const name of publishedScores) {
      expect(yearly.fitted[name]).toBeLessThan(stationary.fitted[name]);
      expect(yearly.heldOut[name]).toBeGreaterThan(stationary.heldOut[name]);
    }
    // The spread of a chain's count of wet days is √(nπ(1 − π)(1 + r)/(1 − r)), with r = P11 − P01.
    const share = wetShare(month);
    expectClose(
      stationary.fitted.wetDaysAMonth,
      Math.sqrt((30.4 * share * (1 - share) * 1.35) / 0.65),
      { relative: 0.08 },
    );
  });

  it("keeps a year's shape near the pooled one when its wet days are few and alike", () => {
    const record = simulate(knownModel(month));
    record.gauges[0].fill(0, 0, 31).set([5, 5.5, 6]);
    const [[january]] = fitRainModel(record, { ...PUBLISHED, parameters: 'yearly' }).model.gauges;
    expectClose(january.yearly[0].shape, january.shape, { relative: 0.2 });
  });

  it('borrows for months with no wet day or one, and keeps a rainless month rainless', () => {
    const record = simulate(knownModel(month));
    const [july, august] = [6, 7].map((slot) => blocksOfSlot(record.timeline, slot));
    for (const { from, to } of [...july, ...august]) record.gauges[0].fill(0, from, to);
    record.gauges[0][august[4].from + 9] = 3;

    const { model } = fitRainModel(record, PUBLISHED);
    const [months] = model.gauges;
    expect(months.map(({ borrowed }) => borrowed).join('')).toBe('000000110000');
    expectClose(wetShare(months[7]), 1 / 930, { relative: 1e-9 });
    expectClose(months[7].mean, month.mean, { relative: 0.25 });
    const [rain] = simulate(model).gauges;
    expect(rain.every((value) => value === 0 || value > 0.1)).toBe(true);
    expect(july.flatMap(({ from, to }) => [...rain.subarray(from, to)]).filter(Boolean)).toEqual(
      [],
    );
  });
});

describe.each([
  ["Wilks's model", null],
  ['the extended model', extension],
])('simulating %s', (_, added) => {
  const model = knownModel(month, { extension: added });

  it('gives the same rain from the same stream, however long, and after storing the model', () => {
    const [short] = simulate(model, { years: 3 }).gauges;
    const [long] = simulate(JSON.parse(JSON.stringify(model)), { years: 5 }).gauges;
    expect(long.slice(0, short.length)).toEqual(short);
    expect(simulateRain(model, createRandom(4), { years: 3 }).gauges[0]).not.toEqual(short);
  });

  it('changes totals and wet days by their factors', () => {
    const half = (first, second) => times(12, (index) => (index < 6 ? first : second));
    const scenario = { years: 300, change: { rain: half(0.7, 1.2), wetDays: half(1.2, 0.6) } };
    const { monthlyTotals, monthlyWetDays } = describeRain(simulate(model, scenario));
    const [plain, changed] = [{ years: 300 }, scenario].map((one) => expectedRain(model, one));
    for (const slots of [
      [1, 2, 3, 4, 5],
      [7, 8, 9, 10, 11],
    ]) {
      const over = (read) => mean(slots.map(read));
      const [rain, wetDays] = [scenario.change.rain[slots[0]], scenario.change.wetDays[slots[0]]];
      expectClose(
        over((slot) => changed[slot].total / plain[slot].total),
        rain,
        { relative: 1e-9 },
      );
      expectClose(
        over((slot) => monthlyTotals[slot] / plain[slot].total),
        rain,
        { relative: 0.06 },
      );
      expectClose(
        over((slot) => monthlyWetDays[slot] / plain[slot].wetDays),
        wetDays,
        { relative: 0.04 },
      );
    }
  });
});

describe('a network', () => {
  const [rain] = simulate(knownModel(month), { years: 10 }).gauges;
  const prepare = (series, season = WHOLE_YEAR) => prepareRainNetwork(series, season, 0.1);

  it('lays gauges of different periods side by side, and names those left out', () => {
    const { record, sources, leftOut } = prepare([
      rainSeries(rain.slice(0, 400), 'Brief', '1900-01-01'),
      rainSeries(rain),
      rainSeries(rain, 'Later', '1965-03-02'),
      rainSeries(
        rain.map(() => 0),
        'Dry',
      ),
      rainSeries([NaN], 'Empty'),
    ]);
    expect(sources).toEqual([1, 2]);
    expect(leftOut.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([
      'Brief: it has 400 days of record and needs 1680, about 5 years',
      'Dry: it has 0 wet days and needs 30',
      'Empty: it has no values',
    ]);
    expect(record.timeline).toMatchObject({ firstYear: 1961, years: 15 });
    expect(record.gauges[1].subarray(1521, 1521 + rain.length)).toEqual(rain);
  });

  it('follows a Solar Hijri season across the new year, and leaves the other days out', () => {
    const { record } = prepare([rainSeries(rain)], {
      calendar: 'solar-hijri',
      firstMonth: 7,
      length: 7,
    });
    const { start, blocks } = record.timeline;
    expect(formatTime(start, 'day')).toBe('1960-09-23');
    expect(blocks.slice(0, 7).map(({ from, to }) => to - from)).toEqual([
      30, 30, 30, 30, 30, 29, 31,
    ]);
    const [simulated] = simulate(fitRainModel(record, PUBLISHED).model).gauges;
    expect([209, 210, 364, 365].map((day) => Number.isNaN(simulated[day]))).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  it('adds hours up to days', () => {
    const hours = Array.from({ length: 24 * rain.length }, (_, hour) =>
      hour % 24 === 7 ? rain[Math.floor(hour / 24)] : 0,
    );
    const { record } = prepare([{ ...rainSeries(hours), step: 'hour', start: '1961-01-01T00:00' }]);
    expect(record.gauges[0]).toEqual(rain);
  });

  it.each([
    [{ step: 'month', start: '1961-01' }, /"Gauge" is monthly/],
    [{ values: rain.with(40, -3) }, /-3 mm on 1961-02-10/],
    [{ values: rain.slice(0, 100) }, /No gauge has enough data.*100 days/],
  ])('refuses what it cannot use, with the cause', (changes, message) => {
    expect(() => prepare([{ ...rainSeries(rain), ...changes }])).toThrow(message);
  });
});
