import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { createRandom } from '../random/index.js';
import {
  describeTies,
  lagOneCorrelation,
  lMoments,
  mannKendall,
  mean,
  pettitt,
  quantileOfSorted,
  senSlope,
  sortedCopy,
  variance,
} from './index.js';

describe('summaries', () => {
  it('gives the mean, the unbiased variance and interpolated quantiles', () => {
    const values = [10, 2, 4, 4];
    expect([mean(values), variance(values)]).toEqual([5, 12]);
    expect([0, 0.5, 0.75, 1].map((p) => quantileOfSorted(sortedCopy(values), p))).toEqual([
      2, 4, 5.5, 10,
    ]);
  });

  it.each([0, 1e12])('gives the L-moments of their definition at an offset of %d', (offset) => {
    // By hand, from the order statistics of all pairs, triples and the one quadruple.
    const { l1, l2, t3, t4 } = lMoments([8, 1, 4, 2].map((x) => x + offset));
    expect(l1 - offset).toBe(3.75);
    expectClose(l2, 23 / 12, { relative: 1e-14 });
    expectClose(t3, 9 / 23, { relative: 1e-13 });
    expectClose(t4, 3 / 23, { relative: 1e-13 });
  });

  it('finds the rounding step only where ties are heavy', () => {
    expect(describeTies([0.5, 0.5, 1, 1, 1, 1.5, 4, 9])).toEqual({
      share: 3 / 8,
      roundingStep: 0.5,
    });
    expect(describeTies([1, 1, 2, 3, 4, 5, 6, 7, 8, 9]).roundingStep).toBeNull();
  });
});

describe('checks of a sample', () => {
  const rising = [3, 5, 4, 4, 6, 5, 9, 7, 8, 12, 9, 11, 10, 14];

  it('agrees with NumPy and SciPy on a rising sample with ties', () => {
    // Three tied pairs take 3 off the variance 14 · 13 · 33 / 18.
    expect(mannKendall(rising).score).toBe(70);
    expectClose(mannKendall(rising).z, 69 / Math.sqrt(1001 / 3 - 3), { relative: 1e-12 });
    expectClose(senSlope(rising), 5 / 7, { relative: 1e-12 });
    expect(pettitt(rising)).toMatchObject({ statistic: 48, index: 6 });
    expectClose(pettitt(rising).pValue, 0.018155, { relative: 1e-3 });
    expectClose(lagOneCorrelation(rising).correlation, 0.521502354016, { relative: 1e-11 });
  });

  it('counts rising less falling pairs', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 0, max: 9 }), { minLength: 2, maxLength: 40 }),
        (values) => {
          const signs = values.flatMap((x, i) =>
            values.slice(i + 1).map((later) => Math.sign(later - x)),
          );
          expect(mannKendall(values).score).toBe(signs.reduce((sum, sign) => sum + sign, 0));
        },
      ),
      { seed: 1 },
    );
  });

  it('measures the slope against the times given, on long records too', () => {
    expect(senSlope([1, 2, 11], [1990, 1991, 2000])).toBe(1);
    const random = createRandom(1);
    const long = Array.from({ length: 3000 }, (_, i) => 0.01 * i + random.normal());
    expectClose(senSlope(long), 0.01, { relative: 0.01 });
  });

  it('raises a false alarm on about one independent sample in twenty', () => {
    const random = createRandom(4);
    const samples = Array.from({ length: 1000 }, () =>
      Array.from({ length: 40 }, () => random.normal()),
    );
    for (const check of [mannKendall, lagOneCorrelation, pettitt]) {
      const alarms = mean(samples.map((values) => Number(check(values).pValue < 0.05)));
      // Pettitt's approximation errs on the side of silence.
      expectClose(alarms, 0.045, { absolute: 0.03, label: check.name });
    }
  });
});
