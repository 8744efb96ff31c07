import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { createDistribution } from '../distributions/index.js';
import { draw, exampleOf } from '../distributions/testing/models.js';
import { createRandom } from '../random/index.js';
import { mean, quantileOfSorted, sortedCopy } from '../sample/index.js';
import { bootstrapPValue, marginResampler, quantileIntervals, rankMargins } from './index.js';

const options = { estimator: 'likelihood', rankBy: 'aic' };

function bootstrap(values, name, count, seed = 1) {
  const [fit] = rankMargins(values, { ...options, families: [name] });
  const resample = marginResampler(values, fit.model, options);
  const random = createRandom(seed, 'bootstrap');
  const replicates = Array.from({ length: count }, () => resample(random));
  const pValue = (score) =>
    bootstrapPValue(
      fit[score],
      replicates.map((replicate) => replicate[score]),
    );
  return { fit, replicates, pValue, refits: replicates.map(({ model }) => model) };
}

describe('the bootstrap tests', () => {
  it('reproduce the 5% points of Lilliefors and Stephens for a fitted normal', () => {
    const { replicates } = bootstrap(draw(exampleOf('normal'), 100), 'normal', 3000);
    const critical = (score) =>
      quantileOfSorted(sortedCopy(replicates.map((replicate) => replicate[score])), 0.95);
    expectClose(critical('kolmogorovSmirnov'), 0.0886, { relative: 0.03 });
    expectClose(critical('andersonDarling'), 0.752, { relative: 0.06 });
  });

  it('reject a wrong family that the textbook p-value lets pass', () => {
    const { fit, pValue } = bootstrap(draw(exampleOf('lognormal'), 60, 2), 'normal', 199);
    expect(fit.kolmogorovSmirnovP).toBeGreaterThan(0.05);
    expect(pValue('kolmogorovSmirnov')).toBeLessThan(0.05);
  });

  it('do not reject the right family because the values were rounded', () => {
    const pValues = Array.from({ length: 20 }, (_, seed) =>
      bootstrap(draw(exampleOf('normal'), 150, seed).map(Math.round), 'normal', 49, seed).pValue(
        'andersonDarling',
      ),
    );
    expectClose(mean(pValues), 0.5, { absolute: 0.2 });
  });

  it('count the sample itself, and skip replicates with no statistic', () => {
    expect(bootstrapPValue(2, [1, 2, 3, null])).toBe(3 / 4);
    expect(bootstrapPValue(null, [1])).toBeNull();
  });
});

describe('quantileIntervals', () => {
  it.each([
    ['gumbel', 0.99],
    ['gev', 0.99],
    ['weibull', 0.02],
  ])('at 90%% miss the true %s quantile at %d about one time in twenty on each side', (name, p) => {
    const truth = createDistribution(exampleOf(name)).quantile(p);
    const intervals = Array.from({ length: 300 }, (_, seed) => {
      const { fit, refits } = bootstrap(draw(exampleOf(name), 40, seed), name, 39, seed);
      return quantileIntervals(fit.model, refits, 0.9)(p);
    });
    // Three standard errors of a share of 300.
    const absolute = 0.038;
    expectClose(mean(intervals.map(({ lower }) => Number(truth < lower))), 0.05, { absolute });
    expectClose(mean(intervals.map(({ upper }) => Number(truth > upper))), 0.05, { absolute });
  });

  it('start at zero, and are not empty, near a point mass there', () => {
    const { fit, refits } = bootstrap([0, ...draw(exampleOf('normal'), 40)], 'logistic', 99);
    const { lower, upper } = quantileIntervals(fit.model, refits, 0.9)(0.01);
    expect(lower).toBe(0);
    expect(upper).toBeGreaterThan(1);
  });

  it('are null without refits', () => {
    expect(quantileIntervals(exampleOf('gev'), [], 0.9)(0.99)).toBeNull();
  });
});
