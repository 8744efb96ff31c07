import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference } from '@qanat/testing';
import fc from 'fast-check';
import { createRandom } from '../random/index.js';
import { createTrivariate } from './create-trivariate.js';
import { trivariateExceedances } from './exceedances.js';
import { nestedFormulas } from './nested.js';
import { draw, models, pair } from './testing/models.js';

const { asin, log, sqrt, PI } = Math;
const probability = fc.double({ min: 1e-4, max: 1 - 1e-4, noNaN: true });

describeWith('shared', 'nested copulas against 50-digit arithmetic', () => {
  it('have its cdf, density and conditional cdf, in the corners too', () => {
    for (const { family, thetaInner, thetaOuter, points } of readReference('nested.json').cases) {
      const formulas = nestedFormulas({ family, inner: thetaInner, outer: thetaOuter });
      for (const { u, v, w, cdf, logPdf, condW } of points) {
        const label = `${family} ${thetaOuter}/${thetaInner} at ${[u, v, w]}`;
        expectClose(formulas.cdf(u, v, w), cdf, { relative: 1e-12, label });
        // The inner cdf is stored to 1e-16, which is 1e-10 of its distance from 1 in the corner.
        expectClose(formulas.logPdf(u, v, w), logPdf, { absolute: 1e-8, label });
        expectClose(formulas.third(u, v).cdf(w), condW, { relative: 1e-8, label });
      }
    }
  });
});

describe('a nested copula', () => {
  it('is refused when the outer pair is the more dependent', () => {
    expect(() => createTrivariate({ ...models.gumbel, inner: 1.5, outer: 3 })).toThrow(
      /no distribution/,
    );
  });

  it.each(['clayton', 'gumbel', 'frank', 'joe', 'amh'])('has the slopes of its cdf: %s', (name) => {
    const { slope } = nestedFormulas(models[name]);
    const [point, step] = [[0.55, 0.62, 0.4], 1e-5];
    for (let mask = 1; mask < 8; mask++) {
      const exact = [0, 1, 2].map((i) => Boolean(mask & (1 << i)));
      const axis = exact.indexOf(true);
      const at = (shift) =>
        slope(...point.with(axis, point[axis] + shift), exact.with(axis, false));
      expectClose(slope(...point, exact), (at(step) - at(-step)) / (2 * step), { relative: 1e-6 });
    }
  });
});

describe.each(Object.entries(models))('%s', (_, model) => {
  const copula = createTrivariate(model);

  it('has uniform margins, and an AND chance that follows from its cdf', () => {
    const check = (u, v, w) => {
      const { cdf, survival } = copula;
      for (const margin of [cdf([u, 1, 1]), cdf([1, u, 1]), cdf([1, 1, u])]) {
        expectClose(margin, u, { absolute: 1e-12 });
      }
      const pairs = cdf([u, v, 1]) + cdf([u, 1, w]) + cdf([1, v, w]);
      const expected = 1 - u - v - w + pairs - cdf([u, v, w]);
      expectClose(survival([1 - u, 1 - v, 1 - w]), expected, { absolute: 1e-5 });
    };
    fc.assert(fc.property(probability, probability, probability, check), { seed: 1, numRuns: 40 });
  });

  it('gives the OR, AND and Kendall chances of a simulation', () => {
    const count = 4000;
    const [x, y, z] = draw(model, count, createRandom(2));
    const point = [0.7, 0.6, 0.65];
    const level = copula.cdf(point);
    const rows = x.map((_, i) => [x[i], y[i], z[i]]);
    const chances = trivariateExceedances(
      copula,
      point.map((p) => 1 - p),
    );
    const events = {
      or: (row) => row.some((p, i) => p > point[i]),
      and: (row) => row.every((p, i) => p > point[i]),
      kendall: (row) => row.every((p) => p > level) && copula.cdf(row) > level,
    };
    for (const [label, happens] of Object.entries(events)) {
      const absolute = 4 * sqrt((chances[label] * (1 - chances[label])) / count);
      expectClose(rows.filter(happens).length / count, chances[label], { absolute, label });
    }
  });
});

describe('closed forms', () => {
  it.each([
    ['gaussian', [], []],
    ['student', [4], [5]],
  ])('give the orthant probability of the %s copula', (family, freedom, conditionalFreedom) => {
    const [a, b, c] = [0.9, 0.5, 0.6];
    const partial = (c - a * b) / sqrt((1 - a * a) * (1 - b * b));
    const pairs = [
      pair(family, [a, ...freedom]),
      pair(family, [b, ...freedom]),
      pair(family, [partial, ...conditionalFreedom]),
    ];
    const { cdf } = createTrivariate({ structure: 'vine', order: [0, 1, 2], pairs });
    const expected = 1 / 8 + (asin(a) + asin(b) + asin(c)) / (4 * PI);
    expectClose(cdf([0.5, 0.5, 0.5]), expected, { absolute: 1e-6 });
  });

  it('give the OR chance of a vine far out in the tail', () => {
    const independent = pair('independence', []);
    const pairs = [pair('gumbel', [3]), independent, independent];
    const copula = createTrivariate({ structure: 'vine', order: [0, 1, 2], pairs });
    for (const p of [0.01, 1e-4, 1e-6]) {
      const expected = 1 - (1 - p) ** (2 ** (1 / 3) + 1);
      expectClose(1 - copula.cdf([1 - p, 1 - p, 1 - p]), expected, { relative: 1e-4 });
    }
  });

  it.each([1, 2, 5])('give the Kendall chance of the symmetric Gumbel copula, θ = %d', (theta) => {
    const copula = createTrivariate({ ...models.gumbel, inner: theta, outer: theta });
    for (const chance of [0.2, 0.01, 1e-4]) {
      const { or, kendall } = trivariateExceedances(copula, [chance, chance, chance]);
      const [t, x] = [1 - or, -log(1 - or)];
      // 1 − K(t), from the first two derivatives of the generator's inverse.
      const expected = or - (t * x) / theta - (t * x * (x + theta - 1)) / (2 * theta ** 2);
      expectClose(kendall, expected, { relative: 0.03, label: `chance ${chance}` });
    }
  });
});
