import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { drawRanks, modelOf } from '../copulas/testing/models.js';
import { mean } from '../sample/index.js';
import {
  chiPlot,
  correlationMatrices,
  correlationTest,
  empiricalCopula,
  kendallTau,
  kPlot,
  pseudoObservations,
  upperTailCfg,
} from './index.js';

const x = [12, 15, 9, 22, 30, 18, 25, 11, 40, 27];
const y = [3.1, 4.0, 3.5, 5.2, 4.9, 3.0, 7.7, 2.2, 9.0, 6.1];

const tiedRows = fc.array(fc.tuple(fc.nat(5), fc.nat(8)), { minLength: 2, maxLength: 40 });
const columnsOf = (rows: number[][]) => [rows.map(([a]) => a), rows.map(([, b]) => b)] as const;

describe('correlation', () => {
  it.each([
    ['pearson', 0.8686194063491508, 0.0011090124177946922],
    ['spearman', 0.7939393939393938, 0.006099923313696911],
    ['kendall', 0.6, 0.016666115520282188],
  ] as const)('agrees with SciPy for %s', (method, estimate, pValue) => {
    const { estimates, pValues } = correlationMatrices([x, y, y.map((value) => -value)])[method];
    expectClose(estimates[1][0], estimate, { relative: 1e-13 });
    expectClose(estimates[0][2], -estimate, { relative: 1e-13 });
    expectClose(pValues[2][0], pValue, { relative: 1e-11 });
    expect([estimates[1][1], estimates[1][2]]).toEqual([1, -1]);
    expect(pValues[1][2]).toBeLessThan(1e-6);
  });

  it("allows for ties in Kendall's test, as SciPy does", () => {
    const test = correlationTest(
      [1, 1, 2, 2, 2, 3, 4, 4, 5, 6],
      [1, 2, 1, 3, 3, 3, 5, 4, 4, 4],
      'kendall',
    );
    expectClose(test.estimate, 0.7181848464596079, { relative: 1e-13 });
    expectClose(test.pValue, 0.008091006060359677, { relative: 1e-11 });
  });

  it('has the τ-b that comparing every pair gives', () => {
    const property = fc.property(tiedRows, (rows) => {
      const signs = rows.flatMap(([a, b]) =>
        rows.map(([c, d]) => [Math.sign(a - c), Math.sign(b - d)]),
      );
      const sum = (i: number, j: number) => signs.reduce((total, s) => total + s[i] * s[j], 0);
      const expected = sum(0, 1) / Math.sqrt(sum(0, 0) * sum(1, 1)) || 0;
      expectClose(kendallTau(...columnsOf(rows)), expected, { absolute: 1e-14 });
    });
    fc.assert(property, { seed: 1 });
  });

  it('names the column at fault', () => {
    const withSecond = (column: number[]) => () =>
      correlationMatrices([x, column], ['peak', 'volume']);
    expect(withSecond(x.map(() => 24))).toThrow('Every value of "volume" is the same');
    expect(withSecond(y.with(3, NaN))).toThrow('Value 4 of "volume" is not a number');
    expect(withSecond([1, 2, 3])).toThrow('"peak" has 10 values and "volume" has 3');
  });
});

describe('ranks', () => {
  it('divides average ranks by n + 1', () => {
    expect([...pseudoObservations([7, 2, 7, 9])]).toEqual([0.5, 0.2, 0.5, 0.8]);
  });

  it('has the empirical copula that counting gives', () => {
    const property = fc.property(tiedRows, (rows) => {
      const counted = rows.map(
        ([a, b]) => rows.filter(([c, d]) => c <= a && d <= b).length / rows.length,
      );
      expect([...empiricalCopula(...columnsOf(rows))]).toEqual(counted);
    });
    fc.assert(property, { seed: 2 });
  });
});

describe('chiPlot', () => {
  it('has the points of a sample worked by hand', () => {
    // For x = 15, y = 4, three of the nine other rows lie left, four below, and three both.
    const { lambda, chi } = chiPlot(x, y);
    const at = chi.findIndex((value) => Math.abs(value - 15 / Math.sqrt(360)) < 1e-12);
    expectClose(lambda[at], 1 / 9, { absolute: 1e-14 });
    expect(chiPlot(x, x).chi.map((value) => value.toFixed(12))).toEqual(
      Array(6).fill('1.000000000000'),
    );
  });

  it('keeps about 95% of independent points within its limits', () => {
    const shares = Array.from({ length: 60 }, (_, seed) => {
      const { u, v } = drawRanks(modelOf('independence'), 100, { seed });
      const { chi, limit } = chiPlot(u, v);
      return chi.filter((value) => Math.abs(value) < limit).length / chi.length;
    });
    expectClose(mean(shares), 0.95, { absolute: 0.04 });
  });
});

describe('kPlot', () => {
  // Integrals of the beta and gamma quantile functions of SciPy.
  it.each([
    [6, 1, 0.03836575794998648],
    [6, 3, 0.16332856715390873],
    [6, 6, 0.5688373284698023],
    [3000, 1, 3.054548033034035e-5],
    [3000, 1500, 0.18663022676371593],
    [3000, 3000, 0.9772319740049696],
  ])('for %i rows expects point %i at %f', (n, rank, value) => {
    const rising = Array.from({ length: n }, (_, i) => i);
    const { expected, observed } = kPlot(rising, rising);
    expectClose(expected[rank - 1], value, { relative: 1e-8 });
    expect(observed[rank - 1]).toBe((rank - 1) / (n - 1));
  });
});

it('estimates the upper tail dependence of a Gumbel sample, and none under independence', () => {
  for (const theta of [1, 3]) {
    const { u, v } = drawRanks(modelOf('gumbel', [theta]), 4000);
    expectClose(upperTailCfg(u, v), 2 - 2 ** (1 / theta), { absolute: 0.025 });
  }
});
