import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { createDistribution, distributionNames } from '../distributions/index.js';
import { draw, exampleOf } from '../distributions/testing/models.js';
import { kolmogorovPValue, marginCriteria, marginEstimators, rankMargins } from './index.js';
import { peaks } from './testing/peaks.js';

const { log } = Math;
const byAic = { estimator: 'likelihood', rankBy: 'aic' };
const only = (values, name, options = {}) =>
  rankMargins(values, { ...byAic, ...options, families: [name] })[0];

describe('scores', () => {
  it('agree with SciPy for a Gumbel fit', () => {
    const fit = only(peaks, 'gumbel');
    const deviance = 2 * 124.01641135;
    const expected = {
      aic: deviance + 4,
      aicc: deviance + 4 + 12 / 21,
      bic: deviance + 2 * log(24),
      kolmogorovSmirnov: 0.0650129872,
      kolmogorovSmirnovP: 0.9997734193,
      andersonDarling: 0.1391665852,
      chiSquare: 1 / 3,
      chiSquareP: 0.5637028617,
      rmse: 12.30291137,
      nse: 0.9353314727,
    };
    for (const [label, value] of Object.entries(expected))
      expectClose(fit[label], value, { relative: 1e-6, label });
  });

  it('count one parameter fewer when the lower bound is known', () => {
    const { aic, logLikelihood } = only(peaks, 'gpd', { location: 50 });
    expectClose(aic + 2 * logLikelihood, 4, { absolute: 1e-9 });
  });

  it('give every family the same mass at zero, at the price of one parameter', () => {
    const withZeros = [...peaks, ...new Array(8).fill(0)];
    for (const { model } of rankMargins(withZeros, byAic)) expect(model.zeroProbability).toBe(0.25);
    const [mixed, plain] = [only(withZeros, 'gamma'), only(peaks, 'gamma')];
    expectClose(mixed.aic, plain.aic + 2 - 2 * (8 * log(0.25) + 24 * log(0.75)), {
      absolute: 1e-9,
    });
    expectClose(mixed.andersonDarling, plain.andersonDarling, { absolute: 1e-12 });
  });
});

describe('kolmogorovPValue', () => {
  it.each([
    [0.2075, 0.009],
    [0.1548, 0.096],
    [0.1048, 0.482],
    [0.074, 0.867],
  ])(
    'gives the published value for D = %d at n = 61',
    // Three decimals were printed, from a D rounded to four.
    (distance, p) => expectClose(kolmogorovPValue(distance, 61), p, { absolute: 0.001 }),
  );

  it.each([
    [0.3, 10, 0.2705355748, 1e-10],
    [0.6, 10, 0.0005681672, 1e-12],
    [0.12, 140, 0.03252638259, 1e-10],
    [0.015, 5000, 0.208461421, 1e-5],
  ])('agrees with SciPy for D = %d at n = %d', (distance, n, p, absolute) => {
    expectClose(kolmogorovPValue(distance, n), p, { absolute });
  });

  it('falls from 1 to 0 as the distance grows', () => {
    const values = Array.from({ length: 201 }, (_, i) => kolmogorovPValue(i / 200, 25));
    expect([values[0], values[200]]).toEqual([1, 0]);
    values.slice(1).forEach((p, i) => expect(p).toBeLessThanOrEqual(values[i] + 1e-13));
  });
});

describe('rankMargins', () => {
  it.each(marginCriteria)('puts the best %s first', (rankBy) => {
    const key = rankBy.replace(/-(.)/, (_, letter) => letter.toUpperCase());
    const scores = rankMargins(peaks, { ...byAic, rankBy }).map((fit) =>
      rankBy === 'nse' ? -fit.nse : fit[key],
    );
    scores.slice(1).forEach((score, i) => expect(score).toBeGreaterThan(scores[i] - 1e-6));
  });

  it('keeps unsuitable and unfit families at the end, with their reasons', () => {
    const ranking = rankMargins([20, ...peaks], {
      estimator: 'l-moments',
      rankBy: 'kolmogorov-smirnov',
    });
    expect(ranking).toHaveLength(distributionNames.length);
    expect(ranking.at(-1)).toMatchObject({ distribution: 'burr12', model: null, aic: null });
    expect(ranking.at(-2)).toMatchObject({
      suitable: false,
      aic: null,
      reason: expect.stringContaining('rules out the smallest'),
    });
  });

  it('lets no family win by a spike on tied smallest values', () => {
    const model = { distribution: 'weibull', parameters: { shape: 0.9, scale: 3 } };
    const ranking = rankMargins(draw(model, 80).map(Math.ceil), byAic);
    const spiked = ranking.find(({ reason }) => reason?.includes('spike'));
    expect(spiked.aic).toBeLessThan(ranking[0].aic);
    expect(ranking[0].suitable).toBe(true);
  });

  it('seldom prefers a bounded family on Gumbel samples', () => {
    const winners = Array.from(
      { length: 60 },
      (_, seed) => rankMargins(draw(exampleOf('gumbel'), 40, seed), byAic)[0],
    );
    expect(winners.filter(({ method }) => method === 'spacings').length).toBeLessThan(9);
  });

  it('never throws or holds NaN, and a suitable fit has every value strictly inside it', () => {
    const hard = fc.oneof(
      fc.array(fc.integer({ min: 0, max: 4 }), { maxLength: 30, size: 'max' }),
      fc.array(
        fc.integer({ min: -999, max: 999 }).map((i) => 1e9 + i / 1000),
        { minLength: 5, maxLength: 30 },
      ),
      fc.array(fc.integer({ min: -30, max: 30 }).map(Math.exp), { minLength: 5, maxLength: 30 }),
      fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), {
        minLength: 5,
        maxLength: 12,
      }),
    );
    fc.assert(
      fc.property(
        hard,
        fc.constantFrom(...marginEstimators),
        fc.constantFrom(undefined, 0),
        (values, estimator, location) => {
          for (const fit of rankMargins(values, { estimator, location, rankBy: 'aic' })) {
            const numbers = Object.values({ ...fit, ...fit.model?.parameters }).filter(
              (x) => typeof x === 'number',
            );
            expect(numbers.every(Number.isFinite)).toBe(true);
            expect(fit.reason === null).toBe(fit.suitable);
            if (fit.suitable)
              expect(
                values.map(createDistribution(fit.model).cdf).every((u) => u > 0 && u < 1),
              ).toBe(true);
          }
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});
