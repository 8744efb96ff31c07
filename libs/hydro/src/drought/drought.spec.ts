import { describe, expect, it } from '@jest/globals';
import { mean, normalQuantile, standardDeviation } from '@qanat/stats';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { makeSeries, repeated } from '../testing/make-series.js';
import {
  calibrationYears,
  empiricalJdi,
  findDroughts,
  gaussianJdi,
  rainToRecover,
  standardizedPrecipitation,
  standardizedWaterBalance,
  toMonthly,
  type YearRange,
} from './index.js';
import { deficitInputs, DESERT, present, randomRain } from './testing/records.js';

const inMonth = (values: Float64Array, month: number) => values.filter((_, i) => i % 12 === month);

describe('SPI', () => {
  const desert = randomRain(50, DESERT);

  it('gives a rainless month the middle of the share of zeros, or classically its top', () => {
    const share = inMonth(desert.values, 5).filter((total) => total === 0).length / 50;
    const june = desert.values.findIndex((total, i) => i % 12 === 5 && total === 0);
    expectClose(standardizedPrecipitation(desert, 1).scores[june], normalQuantile(share / 2), {
      absolute: 1e-12,
    });
    expectClose(
      standardizedPrecipitation(desert, 1, { zeros: 'classic' }).scores[june],
      normalQuantile(share),
      { absolute: 1e-12 },
    );
  });

  it('has no value in a month that never or hardly ever has rain', () => {
    const { fits, scores } = standardizedPrecipitation(desert, 1);
    expect(fits.slice(6, 9)).toEqual(['dry-season', 'dry-season', 'dry-season']);
    expect(present(scores)).toHaveLength(9 * 50);
    expect(present(scores).every(Number.isFinite)).toBe(true);
  });

  it('gives a reason to a month whose totals are almost equal, and fits the others', () => {
    const rain = randomRain(30);
    for (let year = 0; year < 30; year++) rain.values[12 * year + 2] = 5 + year * 1e-9;
    const { fits } = standardizedPrecipitation(rain, 1);
    expect(fits.flatMap((fit, month) => (typeof fit === 'string' ? [month, fit] : []))).toEqual([
      2,
      'no-spread',
    ]);
  });

  it('is missing in exactly the windows that hold a missing month', () => {
    const rain = randomRain(30);
    rain.values[100] = NaN;
    const { scores } = standardizedPrecipitation(rain, 3);
    expect([...scores.keys()].filter((i) => Number.isNaN(scores[i]))).toEqual([
      0, 1, 100, 101, 102,
    ]);
  });

  it('keeps calendar months apart in a record that starts in mid-year', () => {
    const settings = { calibration: [1962, 2005] as YearRange };
    const late = { start: '1960-06', values: desert.values.slice(5, -4) };
    expect(standardizedPrecipitation(late, 1, settings).scores).toEqual(
      standardizedPrecipitation(desert, 1, settings).scores.slice(5, -4),
    );
  });

  it('takes a window of ten years', () => {
    const index = present(standardizedPrecipitation(desert, 120).scores);
    expect(index).toHaveLength(600 - 119);
    expectClose(standardDeviation(index), 1, { absolute: 0.01 });
  });

  it.each(['gamma', 'pearson3'] as const)(
    'never falls as rain rises, and stays finite, under %s',
    (distribution) => {
      const { fits } = standardizedPrecipitation(desert, 3, { distribution });
      const total = fc.oneof(fc.constant(0), fc.double({ min: 0, max: 1e5, noNaN: true }));
      fc.assert(
        fc.property(
          fc.constantFrom(...fits.filter((fit) => typeof fit !== 'string')),
          total,
          total,
          ({ score }, a, b) => {
            expect(score(a + b)).toBeGreaterThanOrEqual(score(a) - 1e-9);
            expect(Number.isFinite(score(a))).toBe(true);
          },
        ),
        { seed: 1, numRuns: 300 },
      );
    },
  );
});

describe('SPEI', () => {
  it('is finite for a balance beyond the bound of its fitted law', () => {
    const balance = randomRain(40);
    balance.values[470] = -5000;
    expect(standardizedWaterBalance(balance, 1, { calibration: [1960, 1989] }).scores[470]).toBe(
      -8,
    );
  });

  it('does not change when the balance is shifted, even from a least value of zero', () => {
    const balance = randomRain(
      40,
      DESERT.map(() => 0.1),
    );
    const shifted = standardizedWaterBalance(
      { ...balance, values: balance.values.map((value) => value - 70) },
      1,
    );
    standardizedWaterBalance(balance, 1).scores.forEach((score, i) =>
      expectClose(score, shifted.scores[i], { absolute: 1e-8 }),
    );
  });
});

describe('the Joint Deficit Index', () => {
  it.each(['centre', 'classic'] as const)(
    'centres on 0 with unit spread in a desert, with %s zeros',
    (zeros) => {
      const { values } = gaussianJdi(deficitInputs(randomRain(200, DESERT), { zeros }));
      expect(present(values)).toHaveLength(2400 - 11);
      expectClose(mean(present(values)), 0, { absolute: 0.06 });
      expectClose(standardDeviation(present(values)), 1, { absolute: 0.08 });
      for (let month = 0; month < 12; month++)
        expectClose(mean(present(inMonth(values, month))), 0, {
          absolute: 0.1,
          label: `month ${month}`,
        });
    },
  );

  it('changes no earlier value when data is added after the calibration period', () => {
    const whole = randomRain(45, DESERT);
    whole.values.fill(0, 500, 520);
    const indicesOf = (months: number) => {
      const inputs = deficitInputs(
        { ...whole, values: whole.values.slice(0, months) },
        { calibration: [1961, 1990] },
      );
      const all = [
        ...inputs.indices.map(({ scores }) => scores),
        empiricalJdi(inputs).values,
        gaussianJdi(inputs).values,
      ];
      return all.map((values) => values.slice(0, 401));
    };
    expect(indicesOf(540)).toEqual(indicesOf(401));
  });

  it('ranks, in its Gaussian form only, droughts worse than any in the calibration period', () => {
    const indicesAt = (share: number) => {
      const rain = randomRain(40);
      rain.values.fill(30 * share, 468);
      const inputs = deficitInputs(rain, { calibration: [1960, 1989] });
      return { empirical: empiricalJdi(inputs), gaussian: gaussianJdi(inputs).values[479] };
    };
    const [bad, worse] = [indicesAt(0.25), indicesAt(0.15)];
    expect([bad.empirical.values[479], worse.empirical.values[479]]).toEqual(
      repeated(bad.empirical.floor?.value, 2),
    );
    expect(bad.gaussian).toBeLessThan(-3);
    expect(worse.gaussian).toBeLessThan(bad.gaussian - 0.5);
  });
});

describe('the rain needed to recover', () => {
  const calibration: YearRange = [1960, 2009];
  const rain = randomRain(52);
  rain.values.fill(20, 612);
  const inputs = deficitInputs(rain, { calibration });
  const steps = rainToRecover(inputs, gaussianJdi(inputs), 623);

  it('brings the index to 0 when it falls in the next month', () => {
    const next = { ...rain, values: Float64Array.of(...rain.values, steps[0].rain) };
    const after = deficitInputs(next, { calibration });
    expectClose(gaussianJdi(after).values[624], 0, { absolute: 0.002 });
    expectClose(after.indices[0].scores[624], -normalQuantile(steps[0].chance), { absolute: 1e-9 });
  });

  it('is unlikely at once, and about an even chance once the drought has left every window', () => {
    expect(steps.map(({ months }) => months)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    expect(steps[0].chance).toBeLessThan(0.15);
    expectClose(steps[11].chance, 0.5, { absolute: 0.15 });
  });

  it('has no chance during a rainless summer, and is nothing after a wet year', () => {
    const stepsAfter = (monthly: number) => {
      const desert = randomRain(52, DESERT);
      desert.values.fill(monthly, 606);
      const summer = deficitInputs(desert, { calibration });
      return rainToRecover(summer, gaussianJdi(summer), 617);
    };
    expect(stepsAfter(2)[0]).toMatchObject({ chance: 0, normal: 0 });
    expect(stepsAfter(60)[0]).toMatchObject({ chance: 1, rain: 0 });
  });
});

describe('droughts by run theory', () => {
  const index = Float64Array.of(
    -1,
    0,
    -0.5,
    -1.5,
    0.2,
    -1,
    1,
    1,
    -0.1,
    1,
    1,
    -2,
    NaN,
    -1,
    1,
    1,
    -1,
  );
  const outline = (rules = {}) =>
    findDroughts(index, rules).map(({ first, duration, interarrival, complete }) => [
      first,
      duration,
      interarrival,
      complete,
    ]);

  it('marks runs that a gap or an end cuts, and has no inter-arrival time across a gap', () => {
    expect(outline()).toEqual([
      [0, 1, 2, false],
      [2, 2, 3, true],
      [5, 1, 3, true],
      [8, 1, 3, true],
      [11, 1, null, false],
      [13, 1, 3, false],
      [16, 1, null, false],
    ]);
    expect(findDroughts(index)[1]).toMatchObject({ severity: 2, intensity: 1, peak: 1.5 });
  });

  it('measures from the threshold', () => {
    expect(findDroughts(index, { threshold: -1 }).map(({ severity }) => severity)).toEqual([
      0.5, 1,
    ]);
  });

  it('pools over short breaks but not over gaps, and drops minor droughts', () => {
    expect(outline({ pooling: 1, minSeverity: 0.5 })).toEqual([
      [0, 6, 11, false],
      [11, 1, null, false],
      [13, 1, 3, false],
      [16, 1, null, false],
    ]);
    expect(outline({ minDuration: 2 })).toEqual([[2, 2, null, true]]);
  });
});

describe('a monthly record', () => {
  const daily = (values: number[]) =>
    makeSeries(values, { variable: 'precipitation', start: '2000-01-20' });

  it('counts 29 February, scales a month that lacks three days, and drops one that lacks more', () => {
    const values = repeated(1, 12 + 29 + 31 + 30)
      .fill(NaN, 45, 48)
      .fill(NaN, 80, 84);
    const { series, incomplete } = toMonthly(daily(values));
    expect([series.start, ...series.values]).toEqual(['2000-01', NaN, 29, 31, NaN]);
    expect(incomplete).toEqual(['2000-03']);
  });

  it('can follow Solar Hijri months', () => {
    const { series } = toMonthly(daily(repeated(1, 92)), { calendar: 'solar-hijri' });
    expect([series.start, ...series.values]).toEqual(['1378-10', NaN, 30, 29, 31, NaN]);
  });

  it('is refused with the years needed if it, or its calibration period, is short', () => {
    expect(() => calibrationYears({ ...randomRain(5), name: 'Oasis' })).toThrow(
      /"Oasis" has 5 years of data.*at least 15 years/,
    );
    expect(() => calibrationYears({ ...randomRain(40), name: 'Oasis' }, [1991, 2020])).toThrow(
      /9 years .* 1991–2020/,
    );
  });
});
