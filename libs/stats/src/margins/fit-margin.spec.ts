import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { createDistribution, distributionNames } from '../distributions/index.js';
import { draw, exampleOf, examples } from '../distributions/testing/models.js';
import { integrate } from '../numeric/index.js';
import { lMoments } from '../sample/index.js';
import { fitMargin, marginEstimators } from './index.js';
import { peaks } from './testing/peaks.js';

const likelihood = { estimator: 'likelihood' };
const level = ({ model }, p = 0.99) => createDistribution(model).quantile(p);
const logLikelihood = ({ model }, values) =>
  values.map(createDistribution(model).logPdf).reduce((a, b) => a + b);

describe('maximum likelihood', () => {
  // SciPy's fits, refined by Nelder–Mead to 1e-10.
  it.each([
    ['normal', undefined, -127.152354774, 233.464222502],
    ['lognormal', undefined, -123.85832799, 269.088703065],
    ['lognormal3', undefined, -123.427716942, 309.455992616],
    ['gamma', undefined, -124.496326594, 250.939708597],
    ['weibull', undefined, -126.294077542, 243.859983546],
    ['gumbel', undefined, -124.01641135, 260.664556804],
    ['gev', undefined, -123.68045512, 314.05194892],
    ['logistic', undefined, -126.685873087, 236.275292385],
    ['generalized-logistic', undefined, -123.894221276, 403.337554742],
    ['log-logistic3', undefined, -123.894221276, 403.337554742],
    ['pearson3', undefined, -122.97817461, 294.840902089],
    ['log-pearson3', undefined, -123.537754389, 314.74295333],
    ['gpd', 50, -124.565373201, 257.536712209],
    ['burr12', 50, -123.218276655, 279.792753602],
  ])('reaches the peak for %s (lower bound %s)', (name, location, peak, hundredYear) => {
    const fit = fitMargin(peaks, name, { ...likelihood, location });
    expect(fit).toMatchObject({ method: 'likelihood', note: null, atBound: false });
    expectClose(logLikelihood(fit, peaks), peak, { absolute: 1e-8 });
    expectClose(level(fit), hundredYear, { relative: 1e-6 });
  });

  it('turns to spacings, and says so, where the lower bound would sit on the smallest value', () => {
    const { model, method, note } = fitMargin(peaks, 'gpd', likelihood);
    expect([method, note]).toEqual(['spacings', expect.stringContaining('product of spacings')]);
    // Nelder–Mead on the spacings of SciPy's cdf.
    expectClose(model.parameters.location, 54.66431, { relative: 1e-4 });
    expectClose(model.parameters.scale, 82.04006, { relative: 1e-4 });
    expectClose(model.parameters.shape, -0.19582, { absolute: 1e-4 });
  });

  it('keeps the GEV sane on ordinary 40-year records, in any unit', () => {
    const model = { distribution: 'gev', parameters: { location: 4000, scale: 1500, shape: 0.15 } };
    for (let seed = 0; seed < 300; seed++) {
      const values = draw(model, 40, seed);
      const fit = fitMargin(values, 'gev', likelihood);
      expectClose(fit.model.parameters.shape, 0.15, { absolute: 0.65 });
      expect(level(fit)).toBeLessThan(4 * Math.max(...values));
    }
  });

  it('stops the GEV shape at its limit, and flags that', () => {
    const crowdedAtTop = peaks.map((x) => 1000 - (x / 50) ** 5);
    const fit = fitMargin(crowdedAtTop, 'gev', likelihood);
    expect(fit).toMatchObject({ atBound: true, model: { parameters: { shape: -0.9 } } });
    expect(level(fit, 1)).toBeGreaterThan(Math.max(...crowdedAtTop));
  });

  it('reaches the same Burr fit from a warm start', () => {
    const values = draw(exampleOf('burr12'), 200);
    const warm = fitMargin(values, 'burr12', { ...likelihood, start: exampleOf('burr12') });
    expectClose(level(warm), level(fitMargin(values, 'burr12', likelihood)), { relative: 1e-6 });
  });
});

describe.each(examples)('$distribution', ({ distribution: name, model }) => {
  const estimators = name === 'burr12' ? ['likelihood'] : marginEstimators;

  it.each(estimators)('is recovered from its own quantiles by %s', (estimator) => {
    const { quantile } = createDistribution(model);
    const values = Array.from({ length: 1000 }, (_, i) => quantile((i + 0.5) / 1000));
    for (const location of [undefined, model.parameters.location]) {
      const fit = fitMargin(values, name, { estimator, location });
      for (const p of [0.1, 0.5, 0.99])
        expectClose(level(fit, p), quantile(p), { relative: 0.015 });
    }
  });

  it.each(estimators)(
    'does not depend on the unit or the order of the values, by %s',
    (estimator) => {
      const values = draw(model, 40);
      const expected = level(fitMargin(values, name, { estimator }));
      for (const factor of [1e-9, 1e9]) {
        const fit = fitMargin(values.map((x) => factor * x).reverse(), name, { estimator });
        expectClose(level(fit) / factor, expected, { relative: 1e-5 });
      }
    },
  );
});

describe('L-moments', () => {
  const cases = distributionNames.filter((name) => !['burr12', 'log-pearson3'].includes(name));

  it.each(cases)("give %s the sample's mean and L-scale", (name) => {
    const { l1, l2 } = lMoments(peaks);
    for (const location of [undefined, 50]) {
      const { quantile } = createDistribution(
        fitMargin(peaks, name, { estimator: 'l-moments', location }).model,
      );
      const moment = (weight) =>
        integrate(
          (y) => {
            const p = 1 / (1 + Math.exp(-y));
            return quantile(p) * weight(p) * p * (1 - p);
          },
          -32,
          32,
          1e-6,
        );
      expectClose(
        moment(() => 1),
        l1,
        { relative: 1e-5 },
      );
      // With its lower bound fixed, the exponential has only the mean left to match.
      if (name !== 'exponential' || location === undefined)
        expectClose(
          moment((p) => 2 * p - 1),
          l2,
          { relative: 1e-4 },
        );
    }
  });
});

describe('a family that cannot be fitted', () => {
  it.each([
    [[-1, ...peaks], 'gamma', likelihood, 'above zero'],
    [peaks, 'gpd', { ...likelihood, location: 60 }, 'above the lower bound'],
    [peaks, 'burr12', { estimator: 'l-moments' }, 'likelihood only'],
    [[1, 2, 3, 4], 'gev', likelihood, 'at least 5 values'],
    [[2, 2, 2, 2, 2], 'normal', likelihood, '2 different values'],
    [[NaN, ...peaks], 'normal', likelihood, 'finite values'],
  ])('gives its reason (%#)', (values, name, options, reason) => {
    expect(fitMargin(values, name, options)).toEqual({
      model: null,
      reason: expect.stringContaining(reason),
    });
  });
});
