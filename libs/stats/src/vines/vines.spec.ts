import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { createCopula } from '../copulas/index.js';
import { createRandom } from '../random/index.js';
import { mean } from '../sample/index.js';
import { distanceFromIndependence } from './checks.js';
import {
  allOrders,
  applyTies,
  conditionalQuantiles,
  distinctPairCount,
  exactColumn,
  fitDVine,
  greedyOrder,
  intervalColumn,
  inverseRosenblatt,
  midpoints,
  PairStore,
  rankColumn,
  refitJointly,
  refitVine,
  replicateRosenblatt,
  rosenblatt,
  rosenblattStatistic,
  samplingOrder,
  selectPair,
  simulateVine,
  vineCdf,
  vineExceedances,
  vineLogDensities,
  vuongTest,
} from './index.js';
import { cremona, lopsided, vineOf } from './testing/vines.js';

const draw = (model, rows, seed = 1) => simulateVine(model, rows, createRandom(seed));
const ranks = (columns) => columns.map(rankColumn);
const shareOf = (columns, holds) =>
  mean(columns[0].map((_, row) => Number(holds(columns.map((column) => column[row])))));

describe('a vine', () => {
  it('undoes its Rosenblatt transform, whichever variable comes first', () => {
    const probability = fc.double({ min: 0.001, max: 0.999, noNaN: true });
    const point = fc.array(probability, { minLength: 4, maxLength: 4 });
    const law = fc.property(point, fc.nat(3), (uniforms, first) => {
      const order = samplingOrder(lopsided, first);
      expect(order[0]).toBe(first);
      const drawn = inverseRosenblatt(
        lopsided,
        uniforms.map((p) => Float64Array.of(p)),
        order,
      );
      rosenblatt(lopsided, drawn.map(exactColumn), order).forEach(({ upper }, i) =>
        expectClose(upper[0], uniforms[i], { absolute: 1e-7 }),
      );
    });
    fc.assert(law, { seed: 1, numRuns: 60 });
  });

  it('gives conditional quantiles of either end, and of no other variable', () => {
    const data = draw(lopsided, 5).map(exactColumn);
    for (const [end, order] of [
      [3, [0, 1, 2, 3]],
      [0, [3, 2, 1, 0]],
    ]) {
      const [quantiles] = conditionalQuantiles(lopsided, data.with(end, null), end, [0.9]);
      const { upper } = rosenblatt(lopsided, data.with(end, exactColumn(quantiles)), order)[end];
      for (const p of upper) expectClose(p, 0.9, { absolute: 1e-9 });
    }
    expect(() => conditionalQuantiles(lopsided, data, 1, [0.5])).toThrow('at an end');
  });

  it('repeats its draws for a seed, differs for another stream, and survives JSON', () => {
    expect(draw(JSON.parse(JSON.stringify(lopsided)), 20)).toEqual(draw(lopsided, 20));
    const random = createRandom(1);
    expect(simulateVine(lopsided, 20, random)).not.toEqual(simulateVine(lopsided, 20, random));
  });

  it('draws given a middle variable as the free draws that happen to meet the condition', () => {
    const free = draw(lopsided, 40_000);
    const given = simulateVine(lopsided, 8000, createRandom(2), {
      variable: 2,
      lower: 0.8,
      upper: 1,
    });
    for (const variable of [0, 1, 3]) {
      const meeting = free[variable].filter((_, row) => free[2][row] > 0.8);
      expectClose(mean(given[variable]), mean(meeting), { absolute: 0.012 });
    }
  });
});

describe('pair selection', () => {
  it.each([
    ['clayton', 270, 3],
    ['joe', 90, 2.5],
    ['gumbel', 180, 63],
    ['frank', 0, -80],
    ['student', 0, -0.7, 3],
  ])('finds %s at %d° again', (...pair) => {
    const [family, rotation, parameter] = pair;
    const { copula } = selectPair(...draw(vineOf(2, [pair]), 2000).map(exactColumn), {
      families: [family, 'gaussian', 'frank'],
    });
    expect(copula).toMatchObject({ family, rotation });
    expectClose(copula.parameters[0], parameter, { relative: 0.08 });
  });

  it('leaves an unrelated pair independent if asked to test it', () => {
    const pair = ranks(draw(vineOf(2, [['independence', 0]]), 300));
    expect(selectPair(...pair, { independenceLevel: 0.05 }).copula.family).toBe('independence');
    expect(selectPair(...pair).copula.parameters).toHaveLength(1);
  });
});

describe('ties', () => {
  const steps = (...edges) => edges.slice(1).map((upper, i) => [edges[i], upper]);
  const ties = [
    steps(0, 0.2, 0.35, 0.45),
    steps(0, 0.15),
    steps(0, 0.55, 0.7, 0.8, 1),
    steps(0, 0.3, 0.6),
  ];

  it('give each cell the probability that the copula’s cdf gives it', () => {
    const edges = [0, 0.02, 0.3, 0.55, 0.9, 1];
    const cells = steps(...edges).flatMap((u) => steps(...edges).map((v) => [u, v]));
    const data = [0, 1].map((i) =>
      intervalColumn(...[0, 1].map((end) => cells.map((c) => c[i][end]))),
    );
    for (const pair of [
      ['gumbel', 90, 3],
      ['student', 0, 0.9, 4],
      ['clayton', 0, 5],
      ['frank', 0, -6],
    ]) {
      const model = vineOf(2, [pair]);
      const { cdf } = createCopula(model.trees[0][0].copula);
      vineLogDensities(model, data).forEach((density, i) => {
        const [[a, b], [c, d]] = cells[i];
        const exact = cdf(b, d) - cdf(a, d) - cdf(b, c) + cdf(a, c);
        expectClose(Math.exp(density) * (b - a) * (d - c), exact, { absolute: 1e-4 });
      });
    }
  });

  it('as intervals leave the parameters unbiased, which midpoints do not', () => {
    const data = draw({ ...cremona, ties }, 2500).map((column, i) => applyTies(column, ties[i]));
    const fitted = (columns) =>
      refitVine(columns, cremona)
        .trees.flat()
        .map((p) => p.copula.parameters[0]);
    const [rounded, pointed] = [fitted(data), fitted(data.map((c) => exactColumn(midpoints(c))))];
    // About three standard errors.
    [0.12, 0.11, 0.06, 0.07, 0.09, 0.55].forEach((absolute, i) =>
      expectClose(rounded[i], cremona.trees.flat()[i].copula.parameters[0], { absolute }),
    );
    expect(Math.abs(pointed[5] + 6.1)).toBeGreaterThan(Math.abs(rounded[5] + 6.1));
  });

  it('share the stretch that their ranks cover', () => {
    const { lower, upper } = rankColumn([0, 7, 0, 3, 0, 7, 5]);
    expect([...lower].map((p) => 8 * p)).toEqual([0, 5.5, 0, 4, 0, 5.5, 5]);
    expect([...upper].map((p) => 8 * p)).toEqual([3.5, 8, 3.5, 4, 3.5, 8, 5]);
  });
});

describe('exceedances', () => {
  it('of independent variables follow the closed forms, far into the tail', () => {
    const independent = vineOf(3, Array(3).fill(['independence', 0]));
    const { or, and, kendall } = vineExceedances(independent, [0.9999, 0.9999, 0.9999]);
    expectClose(or, 1 - 0.9999 ** 3, { relative: 1e-9 });
    expectClose(and, 1e-12, { relative: 1e-6 });
    // −ln C has a gamma distribution of shape 3.
    expectClose(kendall, (-3 * Math.log(0.9999)) ** 3 / 6, { relative: 0.08 });
  });

  it.each([0.3, 0.99, 0.9999])('of two of four variables agree with their copula at %d', (p) => {
    const { cdf, kendallFunction } = createCopula(cremona.trees[0][0].copula);
    const { or, and, kendall } = vineExceedances(cremona, [p, p, null, null]);
    expectClose(or, 1 - cdf(p, p), { relative: 2e-3 });
    expectClose(and, 1 - 2 * p + cdf(p, p), { relative: 2e-3 });
    expectClose(kendall, 1 - kendallFunction(cdf(p, p)), { relative: 0.03 });
  });

  it('and the cdf agree with counts of drawn events', () => {
    const [point, drawn] = [[0.4, 0.6, 0.5, 0.3], draw(lopsided, 40_000)];
    const below = shareOf(drawn, (event) => event.every((p, i) => p <= point[i]));
    const { or, and } = vineExceedances(lopsided, point);
    expectClose(vineCdf(lopsided, point), below, { absolute: 0.002 });
    expectClose(or, 1 - below, { absolute: 0.002 });
    expectClose(
      and,
      shareOf(drawn, (event) => event.every((p, i) => p > point[i])),
      { absolute: 0.003 },
    );
  });
});

describe('orders', () => {
  it.each([
    [4, 12, 30],
    [6, 360, 975],
    [7, 2520, 6846],
  ])('of %d variables number %d and share %d pairs', (d, orders, pairs) => {
    for (const kind of ['d-vine', 'c-vine']) {
      const all = allOrders(kind, d);
      const keys = all[0].slice(1).flatMap((_, tree) => new PairStore(kind).missingKeys(all, tree));
      expect([all.length, keys.length, distinctPairCount(d)]).toEqual([orders, pairs, pairs]);
    }
  });

  it('are greedy by the size of τ, whatever its sign', () => {
    const taus = [
      [1, 0.1, -0.7, 0.5],
      [0.1, 1, 0.2, 0.6],
      [-0.7, 0.2, 1, 0.55],
      [0.5, 0.6, 0.55, 1],
    ];
    expect(greedyOrder(taus)).toEqual([0, 2, 3, 1]);
  });
});

describe('checks', () => {
  const data = ranks(draw(cremona, 200));
  const fitted = fitDVine(data, [0, 1, 2, 3]);

  it('measure the distance from independence as its integral does', () => {
    const columns = [Float64Array.of(0.2, 0.5, 0.9), Float64Array.of(0.7, 0.1, 0.4)];
    const grid = Array.from({ length: 100 }, (_, i) => (i + 0.5) / 100);
    const gaps = grid.flatMap((u) =>
      grid.map((v) => shareOf(columns, ([a, b]) => a <= u && b <= v) - u * v),
    );
    expectClose(distanceFromIndependence(columns), 3 * mean(gaps.map((gap) => gap ** 2)), {
      relative: 1e-3,
    });
  });

  it('accept the right families and reject wrong ones', () => {
    const exceeding = (model) => {
      const { refitted, statistic } = rosenblattStatistic(model, data, createRandom(1));
      const replicates = Array.from({ length: 30 }, (_, i) =>
        replicateRosenblatt(refitted, 200, createRandom(i)),
      );
      return replicates.filter((value) => value >= statistic).length;
    };
    expect(exceeding(cremona)).toBeGreaterThan(1);
    expect(exceeding(fitDVine(data, [0, 1, 2, 3], { families: ['fgm'] }))).toBe(0);
  });

  it('tell a poor vine from a good one, and no vine from its own reverse', () => {
    const poor = fitDVine(data, [0, 1, 2, 3], { families: ['fgm'] });
    expect(vuongTest(data, [fitted, poor], 'aic').z).toBeGreaterThan(5);
    expect(vuongTest(data, [poor, fitted], 'bic').z).toBeLessThan(-5);
    expect(vuongTest(data, [fitted, fitDVine(data, [3, 2, 1, 0])], 'aic').pValue).toBe(1);
  });

  it('find a joint refit at a maximum above the one fitted tree by tree', () => {
    const joint = refitJointly(data, fitted);
    expect(joint.logLikelihood).toBeGreaterThan(fitted.logLikelihood + 0.01);
    for (const factor of [0.99, 1.01]) {
      const moved = JSON.parse(JSON.stringify(joint));
      moved.trees[0][0].copula.parameters[0] *= factor;
      expect(200 * mean(vineLogDensities(moved, data))).toBeLessThan(joint.logLikelihood);
    }
  });
});
