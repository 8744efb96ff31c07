import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { createDistribution } from '../distributions/index.js';
import { createRandom, shuffle } from '../random/index.js';
import { exactColumn, rankColumn } from '../vines/index.js';
import { createTrivariate, trivariateLabel } from './create-trivariate.js';
import { fitArchimedean } from './fit-nested.js';
import { fitElliptical } from './fit-star.js';
import { rankTiedPair } from './rank-pair.js';
import { rankTrivariate, trivariatePairs } from './rank-trivariate.js';
import { asMonths, draw, models, pair } from './testing/models.js';
import { rankWholeMargins } from './whole-margins.js';

const rank = (columns) =>
  rankTrivariate(
    columns,
    trivariatePairs.map(([a, b]) => rankTiedPair(columns[a], columns[b])),
  );

function drawTied(model, count, seed) {
  const [x, y, z] = draw(model, count, createRandom(seed));
  return [x, asMonths(y), asMonths(z)];
}

describeWith('shared', 'nested fits', () => {
  it('reach the maxima that SciPy found', () => {
    const { file, fits } = readReference('nested.json').fit;
    const { u, v, w } = readSharedColumns(`reference/${file}`).columns;
    for (const { family, thetaInner, thetaOuter, logLik } of fits) {
      const { nested } = fitArchimedean([u, v, w].map(exactColumn), family, [0, 1, 2]);
      expectClose(nested.model.inner, thetaInner, { relative: 1e-6, label: family });
      expectClose(nested.model.outer, thetaOuter, { relative: 1e-6, label: family });
      expectClose(nested.logLikelihood, logLik, { absolute: 1e-8, label: family });
    }
  });
});

describe('fits to whole months', () => {
  it('recover a nested copula, which breaking the ties would weaken', () => {
    const data = drawTied(models.clayton, 1000, 1).map(rankColumn);
    const { model } = fitArchimedean(data, 'clayton', [0, 1, 2]).nested;
    // About three standard errors.
    expectClose(model.inner, 4, { relative: 0.15 });
    expectClose(model.outer, 1, { relative: 0.2 });
  });

  it('score the probability of the same cells in every form', () => {
    const data = drawTied(models.joe, 30, 2).map(rankColumn);
    const fits = [fitArchimedean(data, 'joe', [0, 1, 2]), fitElliptical(data, [0, 1, 2])];
    for (const { model, logLikelihood } of fits.flatMap(Object.values)) {
      const { cdf } = createTrivariate(model);
      let expected = 0;
      for (let row = 0; row < 30; row++) {
        const sides = data.map(({ lower, upper }) =>
          lower[row] < upper[row]
            ? [lower[row], upper[row]]
            : [lower[row] - 1e-3, upper[row] + 1e-3],
        );
        let chance = 0;
        for (let corner = 0; corner < 8; corner++) {
          const ends = sides.map((_, i) => (corner >> i) & 1);
          chance -=
            (-1) ** (ends[0] + ends[1] + ends[2]) * cdf(ends.map((end, i) => sides[i][end]));
        }
        expected += Math.log(sides.reduce((density, [a, b]) => density / (b - a), chance));
      }
      expectClose(logLikelihood, expected, { absolute: 0.05, label: JSON.stringify(model) });
    }
  });

  it('give the interval likelihood estimate of a margin', () => {
    const counts = [40, 18, 12, 8, 6, 5, 3, 3, 2, 1, 1, 1];
    const wholes = counts.flatMap((count, i) => Array(count).fill(i + 1));
    const { model } = rankWholeMargins(wholes).find(({ distribution }) => distribution === 'gamma');
    const { cdf } = createDistribution(model);
    // SciPy's maximum of the interval likelihood. The standard errors are 0.05, 0.03 and 0.01.
    for (const [months, expected] of [
      [1, 0.39133],
      [5, 0.85883],
      [12, 0.9865],
    ])
      expectClose(cdf(months), expected, { absolute: 0.005 });
  });
});

describe('the ranking of three-variable copulas', () => {
  const columns = drawTied(models.frank, 120, 3);
  const ranking = rank(columns);

  it('puts the true nesting first of its kind, with the closest pair inside', () => {
    const best = ranking.fits.find(({ form }) => form !== 'vine');
    expect([trivariateLabel(best), best.model.order]).toEqual(['Nested Frank', [1, 2, 0]]);
    expect(best.rmse).toBeLessThan(0.03);
  });

  it('keeps every candidate, and says why one cannot reach the dependence', () => {
    expect(ranking.fits).toHaveLength(11);
    expect(ranking.unsuitable.map(({ family }) => family)).toEqual(['amh', 'amh']);
    expect(ranking.unsuitable[0].reason).toMatch(/0 to 0.333/);
  });

  it('does not change when the rows are shuffled', () => {
    const rows = shuffle([...columns[0].keys()], createRandom(4));
    expect(rank(columns.map((column) => rows.map((row) => column[row])))).toEqual(ranking);
  });

  it('prefers the vine where a pair is negative, and nests only validly', () => {
    const truth = {
      ...models.vine,
      pairs: [pair('clayton', [4], 270), pair('joe', [3]), pair('frank', [1])],
    };
    const { fits } = rank(drawTied(truth, 100, 5));
    expect([fits[0].form, fits[0].model.order[0]]).toEqual(['vine', 1]);
    expect(fits[0].model.pairs[0].rotation % 180).toBe(90);
    expect(fits[0].rmse).toBeLessThan(0.03);
    for (const { model } of fits.filter(({ form }) => form === 'nested')) {
      expect(model.inner).toBeGreaterThanOrEqual(model.outer);
    }
  });

  it('names the number of rows needed', () => {
    expect(() => rank(draw(models.amh, 7, createRandom(6)))).toThrow(/needs 8 rows/);
  });
});
