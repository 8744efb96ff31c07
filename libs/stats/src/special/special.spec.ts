import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import * as special from './index.js';

const { exp, min, log } = Math;
const seeded = { seed: 1, numRuns: 400 };
const logUniform = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((i) => exp(log(low) + (i / 1e6) * log(high / low)));

describe('special functions', () => {
  // SciPy, to twelve digits.
  it.each([
    ['normalCdf', [-20], 2.75362411861e-89],
    ['normalCdf', [-3], 0.00134989803163],
    ['normalCdf', [0.3], 0.617911422189],
    ['normalLogCdf', [-50], -1254.83136114],
    ['normalQuantile', [1e-30], -11.4640246884],
    ['normalQuantile', [0.975], 1.95996398454],
    ['logGamma', [0.1], 2.25271265173],
    ['logGamma', [150.5], 602.513954871],
    ['digamma', [0.3], -3.5025242222],
    ['trigamma', [2.5], 0.4903577561],
    ['gammaP', [0.2, 0.01], 0.432867560927],
    ['gammaQ', [3.5, 60], 7.66124646335e-23],
    ['gammaP', [5e4, 49000], 3.38475422808e-6],
    ['gammaPInverse', [0.05, 0.1], 5.84463205729e-21],
    ['gammaPInverse', [12, 0.999], 25.5892988887],
    ['gammaQInverse', [2, 1e-40], 96.6851533052],
    ['regularizedBeta', [2.5, 7, 0.2], 0.367496519904],
    ['studentCdf', [-30, 2.5], 0.000145532354579],
    ['studentCdf', [1.2, 11], 0.872326858722],
    ['studentQuantile', [1e-8, 4.3], -101.118290613],
    ['studentQuantile', [0.8, 30], 0.853767261471],
    ['chiSquareSurvival', [21, 9], 0.01265042135],
  ])('%s%j is %d', (name, args, expected) => {
    expectClose(special[name](...args), expected, { relative: 1e-11 });
  });

  it('gives the limits at the ends of each range', () => {
    const ends = [-Infinity, Infinity];
    expect(ends.map(special.normalCdf)).toEqual([0, 1]);
    expect(ends.map((t) => special.studentCdf(t, 3))).toEqual([0, 1]);
    expect(ends.map((x) => special.gammaP(3, x))).toEqual([0, 1]);
    expect([0, 1].map(special.normalQuantile)).toEqual(ends);
    expect([0, 1].map((p) => special.studentQuantile(p, 3))).toEqual(ends);
    expect([0, 1].map((p) => special.gammaPInverse(3, p))).toEqual([0, Infinity]);
  });

  it('inverts both tails of the gamma distribution at any shape', () => {
    fc.assert(
      fc.property(logUniform(0.05, 1e7), logUniform(1e-12, 0.99), (shape, p) => {
        expectClose(special.gammaP(shape, special.gammaPInverse(shape, p)), p, { relative: 1e-9 });
        expectClose(special.gammaQ(shape, special.gammaQInverse(shape, p)), p, { relative: 1e-9 });
      }),
      seeded,
    );
  });

  it("inverts the normal and Student's distributions far into the tail", () => {
    fc.assert(
      fc.property(logUniform(1, 1000), logUniform(1e-30, 0.99), (nu, p) => {
        const absolute = 1e-10 * min(p, 1 - p);
        expectClose(special.studentCdf(special.studentQuantile(p, nu), nu), p, { absolute });
        expectClose(special.normalCdf(special.normalQuantile(p)), p, { absolute });
      }),
      seeded,
    );
  });
});
