import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import fc from 'fast-check';
import {
  createRandom,
  integrate,
  mean,
  normalCdf,
  normalPdf,
  normalQuantile,
  scoreCorrelation,
  standardDeviation,
} from '../index.js';
import { gaussianKendall, multinormalLogCdf } from './index.js';

const { log, sqrt } = Math;

const filled = (size: number, value: number) => new Array<number>(size).fill(value);
const equicorrelated = (size: number, rho: number) =>
  filled(size, 0).map((_, i) => filled(size, rho).with(i, 1));
/** The correlation of sums of the last 1 to 12 independent months. */
const nestedSums = filled(12, 0).map((_, i) =>
  filled(12, 0).map((_, j) => sqrt((Math.min(i, j) + 1) / (Math.max(i, j) + 1))),
);

function drawNestedSums(count: number) {
  const random = createRandom(4);
  return Array.from({ length: count }, () => {
    let sum = 0;
    return filled(12, 0).map((_, i) => (sum += random.normal()) / sqrt(i + 1));
  });
}

describe('the many-dimensional normal probability', () => {
  it('is exact for independent variables', () => {
    const bounds = [-5, 0.3, 2, -1];
    const expected = bounds.reduce((sum, bound) => sum + log(normalCdf(bound)), 0);
    expectClose(multinormalLogCdf(equicorrelated(4, 0))(bounds), expected, { absolute: 1e-12 });
  });

  it.each([1, 0, -2, -4, -6])(
    'has the normal score of the one-factor integral at twelve bounds near %d',
    (level) => {
      const rho = 0.6;
      const bounds = filled(12, level).map((bound, i) => bound + 0.1 * i);
      const given = (factor: number) =>
        bounds.reduce(
          (product, bound) => product * normalCdf((bound - sqrt(rho) * factor) / sqrt(1 - rho)),
          normalPdf(factor),
        );
      const peak = given(Math.min(0, level / sqrt(rho)));
      const exact = peak * integrate((factor) => given(factor) / peak, -14, 6);
      const found = Math.exp(multinormalLogCdf(equicorrelated(12, rho))(bounds));
      // Half of the tenth in which drought indices are read.
      expectClose(normalQuantile(found), normalQuantile(exact), { absolute: 0.05 });
    },
  );

  it('lies between the product and the least of its margins', () => {
    const logCdf = multinormalLogCdf(nestedSums);
    const bounds = fc.array(fc.double({ min: -8, max: 8, noNaN: true }), {
      minLength: 12,
      maxLength: 12,
    });
    fc.assert(
      fc.property(bounds, (upper) => {
        const margins = upper.map((bound) => log(normalCdf(bound)));
        expect(logCdf(upper)).toBeLessThanOrEqual(Math.min(...margins) + 1e-9);
        expect(logCdf(upper)).toBeGreaterThanOrEqual(margins.reduce((a, b) => a + b) - 1e-9);
      }),
      { seed: 1 },
    );
  });
});

describe('the Kendall function of a Gaussian copula', () => {
  it('leaves a single variable as it is', () => {
    for (const z of [-5, -1, 0, 2.5])
      expectClose(gaussianKendall([[1]]).score([z]), z, { absolute: 1e-6 });
  });

  it('is t(1 − ln t + ln² t / 2) for three independent variables, far into the tail', () => {
    const { probability } = gaussianKendall(equicorrelated(3, 0));
    for (const t of [1e-9, 1e-5, 0.001, 0.05, 0.4]) {
      const exact = t * (1 - log(t) + log(t) ** 2 / 2);
      // The average over a finite set of lines errs in proportion to the depth.
      expectClose(normalQuantile(probability(t)), normalQuantile(exact), {
        absolute: 0.01,
        relative: 0.005,
        label: `t = ${t}`,
      });
    }
  });

  it('turns draws of the copula into standard normal scores', () => {
    const scores = drawNestedSums(10_000).map(gaussianKendall(nestedSums).score);
    expectClose(mean(scores), 0, { absolute: 0.03 });
    expectClose(standardDeviation(scores), 1, { absolute: 0.025 });
  });

  it('does so too where the lowest scores are recorded as one high value', () => {
    const atom = { below: 0.5, value: 0.5 };
    const draws = drawNestedSums(10_000).map((draw) =>
      draw.map((z, i) => (i < 3 ? Math.max(z, atom.value) : z)),
    );
    expect(mean(draws.map(gaussianKendall(nestedSums).score))).toBeGreaterThan(0.2);
    const scores = draws.map(gaussianKendall(nestedSums, [atom, atom, atom]).score);
    expectClose(mean(scores), 0, { absolute: 0.03 });
    expectClose(standardDeviation(scores), 1, { absolute: 0.025 });
  });

  it('keeps rising from the driest scores to the wettest', () => {
    const { score } = gaussianKendall(nestedSums);
    const scores = Array.from({ length: 50 }, (_, i) => score(filled(12, -6 + i / 5)));
    expect(scores.filter((value, i) => i > 0 && !(value > scores[i - 1]))).toEqual([]);
  });
});

describeWith('shared', "with the correlation of Wichita's windows", () => {
  const { gaussianCorrelation } = readReference('jdi.json');
  const { columns } = readSharedColumns('reference/jdi.csv');
  const scores = gaussianCorrelation.map((_, i) => columns[`u${i + 1}`].map(normalQuantile));

  it('finds that correlation, and the copula of Genz’s integration within 6%', () => {
    scoreCorrelation(scores).forEach((row, i) =>
      row.forEach((r, j) => expectClose(r, gaussianCorrelation[i][j], { absolute: 1e-7 })),
    );
    const logCdf = multinormalLogCdf(gaussianCorrelation);
    columns.gaussian_copula.forEach((copula, month) => {
      expectClose(logCdf(scores.map((column) => column[month])), log(copula), { absolute: 0.06 });
    });
  });

  // From Genz's integration in SciPy at 8,192 draws, weighted toward the dry tail.
  it.each([
    [filled(12, -2), -2.172],
    [filled(12, -3), -3.419],
    [filled(12, -4), -4.744],
    [[-4, -3, -2, -1, ...filled(8, 0)], -3.085],
  ])('scores the deep drought %j as importance sampling does', (at, expected) => {
    expectClose(gaussianKendall(gaussianCorrelation).score(at), expected, { absolute: 0.05 });
  });
});
