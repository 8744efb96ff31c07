import { describe, expect, it } from '@jest/globals';
import { expectClose } from '@qanat/testing';
import fc from 'fast-check';
import { leastSquares, lowerFactor, nearestCorrelation } from './index.js';

describe('the nearest correlation matrix', () => {
  it("reproduces Higham's example", () => {
    // Higham (2002), section 4, gives four decimals.
    const { matrix, smallestEigenvalue, maxChange } = nearestCorrelation([
      [1, 1, 0],
      [1, 1, 1],
      [0, 1, 1],
    ]);
    expectClose(matrix[0][1], 0.7607, { absolute: 1e-4 });
    expectClose(matrix[0][2], 0.1573, { absolute: 1e-4 });
    expectClose(maxChange, 1 - 0.7607, { absolute: 1e-4 });
    expectClose(smallestEigenvalue, 1 - Math.SQRT2, { absolute: 1e-12 });
  });

  it('leaves a valid matrix as it is', () => {
    const valid = [
      [1, 0.5],
      [0.5, 1],
    ];
    expect(nearestCorrelation(valid)).toMatchObject({ matrix: valid, rmsChange: 0 });
  });

  it('is symmetric and has a Cholesky factor, whatever it is given', () => {
    const entries = fc.array(fc.integer({ min: -10, max: 10 }), { minLength: 36, maxLength: 36 });
    const indices = [0, 1, 2, 3, 4, 5];
    fc.assert(
      fc.property(entries, (tenths) => {
        const { matrix } = nearestCorrelation(
          indices.map((i) =>
            indices.map((j) => (i === j ? 1 : tenths[6 * Math.min(i, j) + Math.max(i, j)] / 10)),
          ),
        );
        const factor = lowerFactor(matrix);
        for (const i of indices) {
          for (const j of indices) {
            const product = indices.reduce((sum, k) => sum + factor[i][k] * factor[j][k], 0);
            expectClose(product, matrix[j][i], { absolute: 1e-9 });
          }
        }
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});

describe('least squares', () => {
  const longitude = [10.1, 10.4, 11.0, 11.3, 10.7, 11.6, 10.2];
  const elevation = [200, 1900, 650, 1200, 80, 1500, 940];
  const response = [0.21, 0.3, 0.22, 0.29, 0.18, 0.27, 0.26];

  it('agrees with NumPy and SciPy', () => {
    const { intercept, slopes, rSquared } = leastSquares([longitude, elevation], response);
    const found = [
      intercept,
      ...slopes.map(({ estimate }) => estimate),
      ...slopes.map(({ pValue }) => pValue),
      rSquared,
    ];
    const expected = [
      0.23767894681, -0.0046242453781, 6.4057658311e-5, 0.75869199176, 0.0058768516677,
      0.88517997811,
    ];
    expected.forEach((value, i) => expectClose(found[i], value, { relative: 1e-8 }));
  });

  it('is null for too few rows, a constant column, or one that repeats another', () => {
    expect(leastSquares([[1, 2]], [3, 5])).toBeNull();
    expect(leastSquares([longitude.map(() => 4)], response)).toBeNull();
    expect(leastSquares([longitude, longitude.map((x) => 2 * x + 1)], response)).toBeNull();
  });
});
