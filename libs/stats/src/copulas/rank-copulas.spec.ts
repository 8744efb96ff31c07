import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { correlationTest, empiricalCopula } from '../dependence/index.js';
import { copulaLabel, createCopula, rankCopulas, type CopulaModel } from './index.js';
import { drawRanks, modelOf } from './testing/models.js';

const byAic = { method: 'likelihood', rankBy: 'aic' } as const;

describeWith('shared', 'against independent fits in R', () => {
  const samples = readReference('copula-fits.json').samples.map((sample) => [sample.name, sample]);

  it.each(samples)('%s', (_, sample) => {
    const { u, v } = readSharedColumns(`reference/${sample.file}`).columns;
    const kendall = correlationTest(u, v, 'kendall');
    expectClose(kendall.estimate, sample.kendall.tauB, { relative: 1e-13 });
    expectClose(kendall.pValue, sample.kendall.pValue, { relative: 1e-10 });
    expectClose(correlationTest(u, v, 'spearman').estimate, sample.spearman, { relative: 1e-13 });

    const isSame = (a) => (b) => a.family === b.family && a.rotation === b.rotation;
    const ranking = rankCopulas(u, v, byAic).filter((fit) => sample.fits.some(isSame(fit)));
    expect(ranking[0]).toMatchObject(sample.bestByAic);
    for (const expected of sample.fits) {
      const fit = ranking.find(isSame(expected));
      const label = copulaLabel(expected);
      expect(fit.logLikelihood).toBeGreaterThan(expected.logLik - 1e-7);
      if (!expected.signMatches) continue;
      expect([label, fit.atBound]).toEqual([label, expected.atBound]);
      expectClose(fit.sn, expected.sn, { relative: 1e-5, label });
      // The reference stops just short of the limits at 0, where these fits go all the way.
      const close = { absolute: expected.atBound ? 1e-3 : 1e-7, label };
      expectClose(fit.logLikelihood, expected.logLik, close);
      expectClose(fit.aic, expected.aic, close);
      expectClose(fit.bic, expected.bic, close);
      expected.params.forEach((value, i) =>
        expectClose(fit.parameters[i], value, { relative: 1e-5, absolute: 2e-6, label }),
      );
    }
  });
});

describe('rankCopulas', () => {
  const strong = drawRanks(modelOf('gumbel', [10]), 60);

  it('puts families that cannot reach the τ of the sample last, with their fits', () => {
    const ranking = rankCopulas(strong.u, strong.v, { ...byAic, rankBy: 'nse' });
    expect(ranking).toHaveLength(42);
    expect(ranking.findLastIndex((fit) => fit.suitable) + 1).toBe(
      ranking.findIndex((fit) => !fit.suitable),
    );
    expect(ranking.find((fit) => fit.family === 'fgm')).toMatchObject({
      parameters: [1],
      suitable: false,
      reason: expect.stringContaining('−0.222 to 0.222'),
    });
    expect(ranking.find((fit) => fit.family === 'independence').suitable).toBe(false);
  });

  it('keeps independence where τ is not significant', () => {
    const { u, v } = drawRanks(modelOf('independence'), 60);
    expect(rankCopulas(u, v, { ...byAic, rankBy: 'bic' })[0].family).toBe('independence');
  });

  it.each([
    ['aic', 'aic', 1],
    ['aicc', 'aicc', 1],
    ['bic', 'bic', 1],
    ['rmse', 'rmse', 1],
    ['mae', 'mae', 1],
    ['sn', 'sn', 1],
    ['nse', 'nse', -1],
    ['log-likelihood', 'logLikelihood', -1],
  ] as const)('sorts by %s', (rankBy, key, direction) => {
    const families = ['frank', 'clayton', 'gumbel', 'bb1'] as const;
    const losses = rankCopulas(strong.u, strong.v, { method: 'tau', rankBy, families })
      .filter((fit) => fit.suitable)
      .map((fit) => Number((direction * fit[key]).toFixed(8)));
    expect(losses).toEqual(losses.toSorted((a, b) => a - b));
  });

  it('scores by the definitions', () => {
    const { u, v } = strong;
    const [fit] = rankCopulas(u, v, { ...byAic, families: ['student'] });
    const { cdf } = createCopula(fit as CopulaModel);
    const observed = empiricalCopula(u, v);
    const modelled = u.map((value, i) => cdf(value, v[i]));
    const average = (f: (i: number) => number) => u.reduce((sum, _, i) => sum + f(i), 0) / 60;
    const squared = average((i) => (modelled[i] - observed[i]) ** 2);
    const variance = average((i) => observed[i] ** 2) - average((i) => observed[i]) ** 2;
    const close = { relative: 1e-9 };
    expectClose(fit.aicc, -2 * fit.logLikelihood + 4 + 12 / 57, close);
    expectClose(fit.rmse, Math.sqrt(squared), close);
    expectClose(
      fit.mae,
      average((i) => Math.abs(modelled[i] - observed[i])),
      close,
    );
    expectClose(
      fit.bias,
      average((i) => modelled[i] - observed[i]),
      close,
    );
    expectClose(fit.nse, 1 - squared / variance, close);
    expectClose(fit.r2, correlationTest(modelled, observed, 'pearson').estimate ** 2, close);
  });

  it('fits negative dependence with Frank, Plackett, elliptical and rotated families', () => {
    const { u, v } = drawRanks(modelOf('frank', [-8]), 80);
    const suitable = rankCopulas(u, v, byAic).filter((fit) => fit.suitable);
    expect(suitable.map(copulaLabel)).toEqual(
      expect.arrayContaining(['Frank', 'Plackett', 'Gaussian', 'Student t', 'Gumbel rotated 90°']),
    );
    expect(Math.max(...suitable.map((fit) => fit.tau))).toBeLessThan(-0.3);
  });

  it.each(['likelihood', 'tau'] as const)(
    'gives by %s finite models that reload, whatever the order of tied rows',
    (method) => {
      const { u, v } = drawRanks(modelOf('clayton'), 70, { classes: 4 });
      const shuffled = (column: Float64Array) => column.map((_, i) => column[(i * 27) % 70]);
      const ranking = rankCopulas(u, v, { method, rankBy: 'aic' });
      expect(rankCopulas(shuffled(u), shuffled(v), { method, rankBy: 'aic' })).toEqual(ranking);
      const stored = JSON.stringify(ranking);
      expect(stored.replaceAll('"reason":null', '')).not.toContain('null');
      expect(JSON.parse(stored).map((fit) => createCopula(fit).tau())).toEqual(
        ranking.map((fit) => fit.tau),
      );
    },
  );

  it('breaks ties between equal models the same way however the families are listed', () => {
    const labels = (families) =>
      rankCopulas(strong.u, strong.v, { ...byAic, families }).map(copulaLabel);
    expect(labels(['joe', 'clayton'])).toEqual(labels(['clayton', 'joe', 'joe']));
  });

  it('names an identical or constant column', () => {
    const options = { ...byAic, names: ['peak', 'volume'] } as const;
    expect(() => rankCopulas(strong.u, strong.u, options)).toThrow(
      '"peak" and "volume" put the rows',
    );
    expect(() =>
      rankCopulas(
        strong.u,
        strong.u.map(() => 0.5),
        options,
      ),
    ).toThrow('Every value of "volume"');
  });
});
