import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference } from '@qanat/testing';
import fc from 'fast-check';
import { createDistribution, distributionFamilies, distributionLabel } from './index.js';
import { exampleOf, examples, familyOfReference } from './testing/models.js';

const { abs, exp, log, min } = Math;
const probability = fc.integer({ min: 1, max: 9999 }).map((i) => i / 10_000);

describe.each(distributionFamilies)('$name', ({ name, parameters }) => {
  const example = examples.find(({ distribution }) => distribution === name);
  const plain = createDistribution(example.model);
  const mixed = createDistribution({ ...example.model, zeroProbability: 0.3 });

  it('agrees with SciPy', () => {
    expect(Object.keys(example.model.parameters)).toEqual(parameters);
    expectClose(plain.cdf(12), example.cdf, { relative: 1e-11 });
    expectClose(plain.logPdf(12), example.logPdf, { relative: 1e-11 });
  });

  it.each([
    ['alone', plain, 0],
    ['with a mass at zero', mixed, 0.3],
  ])('has a quantile, survival and density that match its cdf, %s', (_, distribution, mass) => {
    const { cdf, survival, logPdf, quantile } = distribution;
    fc.assert(
      fc.property(probability, (share) => {
        const p = mass + (1 - mass) * share;
        const x = quantile(p);
        expectClose(cdf(x), p, { absolute: 1e-12 });
        expectClose(survival(x), 1 - p, { absolute: 1e-12 });
        expectClose((cdf(x + 1e-5) - cdf(x - 1e-5)) / 2e-5, exp(logPdf(x)), { relative: 1e-4 });
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('gives limits, never NaN, at and beyond the ends of its support', () => {
    const [below, above] = [plain.quantile(0) - 1, plain.quantile(1) + 1];
    expect([below, above].map(plain.cdf)).toEqual([0, 1]);
    expect([below, above].map(plain.survival)).toEqual([1, 0]);
    expect([below, above].map(plain.logPdf)).toEqual([-Infinity, -Infinity]);
  });
});

describe('a mixed distribution', () => {
  it('has exactly the stated mass at zero and none below, even on a family that reaches there', () => {
    const mixed = createDistribution({ ...exampleOf('logistic'), zeroProbability: 0.3 });
    expect([-1, 0].map(mixed.cdf)).toEqual([0, 0.3]);
    expect([0.01, 0.3].map(mixed.quantile)).toEqual([0, 0]);
    expect([-1, 0].map(mixed.logPdf)).toEqual([-Infinity, log(0.3)]);
  });
});

it('lists the families when given an unknown one', () => {
  expect(() => distributionLabel('wakeby')).toThrow(/no distribution "wakeby".*gumbel, gev/);
});

describeWith('shared', 'against fifty-digit values', () => {
  it.each(Object.entries(readReference('distributions.json').distributions))(
    '%s',
    (key, { cases }) => {
      for (const reference of cases) {
        const distribution = createDistribution({
          distribution: familyOfReference(key),
          parameters: reference.parameters,
        });
        const bounds = [0, 1].map(distribution.quantile);
        reference.x.forEach((x, i) => {
          const label = `${JSON.stringify(reference.parameters)} at ${x}`;
          // Next to a bound, x − bound has lost digits before any formula sees it.
          const relative = 1e-12 + (1e-15 * abs(x)) / min(...bounds.map((bound) => abs(x - bound)));
          expectClose(distribution.cdf(x), reference.cdf[i], { relative, label });
          expectClose(distribution.survival(x), reference.survival[i], { relative, label });
          expectClose(distribution.logPdf(x), reference.logPdf[i], {
            relative,
            absolute: relative,
            label,
          });
          expectClose(distribution.quantile(reference.p[i]), reference.quantile[i], {
            relative: 1e-11,
            absolute: key === 'pearson3' ? 1e-13 : 0,
            label,
          });
        });
      }
    },
  );
});
