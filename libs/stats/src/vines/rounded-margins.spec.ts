import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { createRandom } from '../random/index.js';
import { mean } from '../sample/index.js';
import { findRounding, rankRoundedMargins, roundTo, spreadClasses } from './index.js';

describe('rounded margins', () => {
  const random = createRandom(1);
  const hours = Array.from({ length: 3000 }, () =>
    random.uniform() < 0.5 ? 0 : Math.ceil(-2 * Math.log(random.uniform())),
  );
  const rounding = { lowest: 1, step: 1 };

  it('find the grid of whole hours and of hundredths of an inch, and none in exact values', () => {
    expect(findRounding(hours)).toEqual(rounding);
    expect(findRounding(hours.map((count) => 0.254 * count))).toEqual({
      lowest: 0.254,
      step: 0.254,
    });
    expect(findRounding(hours.map(() => random.uniform()))).toBeNull();
  });

  it('reach the closed-form estimate of a geometric count', () => {
    const fit = rankRoundedMargins(hours, rounding).find(
      (f) => f.model.distribution === 'exponential',
    );
    const positive = hours.filter(Boolean);
    const goesOn = 1 - 1 / mean(positive);
    expectClose(fit.model.parameters.scale, -1 / Math.log(goesOn), { relative: 1e-4 });
    expectClose(fit.model.zeroProbability, 1 - positive.length / hours.length, { absolute: 1e-12 });
    expect(fit.chiSquareP).toBeGreaterThan(0.01);
    expect(fit.kolmogorovSmirnov).toBeLessThan(0.02);
  });

  it('spread each value within its own class, and leave zeros alone', () => {
    const [{ model }] = rankRoundedMargins(hours, rounding);
    const spread = spreadClasses(hours, rounding, model);
    expect(spread.map((value) => value && roundTo(rounding, value))).toEqual(hours);
    expect(new Set(spread).size).toBe(hours.filter(Boolean).length + 1);
  });
});
