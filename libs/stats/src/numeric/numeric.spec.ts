import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import { averageRanks, findRoot, gaussLegendre, integrate, minimizeScalar } from './index.js';

describe('findRoot', () => {
  it('reaches a smooth root to rounding in few steps', () => {
    let calls = 0;
    const root = findRoot((x) => (calls++, x ** 3 - 2), 0, 5);
    expectClose(root, Math.cbrt(2), { absolute: 1e-14 });
    expect(calls).toBeLessThan(16);
  });

  it('finds a jump, and copes with infinite ends', () => {
    expectClose(
      findRoot((x) => (x < 0.3 ? -1 : 1), 0, 1),
      0.3,
      { absolute: 1e-13 },
    );
    expectClose(
      findRoot((x) => Math.log(x / (1 - x)) - 1, 0, 1),
      1 / (1 + 1 / Math.E),
      { absolute: 1e-13 },
    );
  });

  it('returns the nearer end where there is no root', () => {
    expect(findRoot((x) => x + 1, 0, 5)).toBe(0);
    expect(findRoot((x) => x - 9, 0, 5)).toBe(5);
  });
});

describe('minimizeScalar', () => {
  it('finds a smooth minimum, a kink and a minimum at an end', () => {
    expectClose(minimizeScalar((x) => x * Math.log(x), 0, 4).x, 1 / Math.E, { absolute: 1e-7 });
    expectClose(minimizeScalar((x) => Math.abs(x - 2), -9, 4).x, 2, { absolute: 1e-7 });
    expectClose(minimizeScalar((x) => x, 1, 4).value, 1, { absolute: 1e-7 });
  });
});

describe('quadrature', () => {
  it('integrates singular, tiny and reversed integrands to relative accuracy', () => {
    expectClose(integrate(Math.log, 0, 1), -1, { relative: 1e-10 });
    expectClose(
      integrate((x) => Math.exp(-x), 200, 260),
      Math.exp(-200),
      { relative: 1e-10 },
    );
    expectClose(integrate(Math.sin, Math.PI, 0), -2, { relative: 1e-14 });
  });

  it.each([1, 2, 7, 64])('has a %i-point rule exact for its highest even power', (n) => {
    const { nodes, weights } = gaussLegendre(n);
    const sum = nodes.reduce((total, x, i) => total + weights[i] * x ** (2 * n - 2), 0);
    expectClose(sum, 2 / (2 * n - 1), { relative: 1e-12 });
  });
});

it('gives tied values the mean of their ranks', () => {
  expect([...averageRanks([3, 1, 3, 2, 3, 10])]).toEqual([4, 1, 4, 2, 4, 6]);
});
