import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

const { abs, max, min, sqrt } = Math;

/** Kept above zero so that the result has a Cholesky factor. */
const LEAST_EIGENVALUE = 1e-6;
const TOLERANCE = 1e-5;
const MOST_STEPS = 100;
/** The projections are gradient steps of length 1 on the dual, and any below 2 reach the same end. */
const STRIDE = 1.7;

export interface RepairedCorrelation {
  matrix: number[][];
  /** Of the matrix given; below zero, no variables can have those correlations. */
  smallestEigenvalue: number;
  /** How far the entries off the diagonal moved. */
  rmsChange: number;
  maxChange: number;
}

/** What must be added to a symmetric matrix to raise its low eigenvalues to the least allowed. */
function eigenvalueLift(matrix: number[][]): { lift: number[][]; smallest: number } {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(new Matrix(matrix), {
    assumeSymmetric: true,
  });
  const lift = matrix.map((row) => row.map(() => 0));
  realEigenvalues.forEach((value, index) => {
    if (value >= LEAST_EIGENVALUE) return;
    const vector = eigenvectorMatrix.getColumn(index);
    for (let i = 0; i < vector.length; i++) {
      for (let j = 0; j < vector.length; j++) {
        lift[i][j] += (LEAST_EIGENVALUE - value) * (vector[i] * vector[j]);
      }
    }
  });
  return { lift, smallest: min(...realEigenvalues) };
}

/**
 * The positive definite correlation matrix nearest to a symmetric one with a unit diagonal, by the
 * alternating projections of Higham (2002), IMA J. Numer. Anal. 22, 329–343. With Dykstra's
 * correction, only the diagonal of the matrix being projected changes from step to step.
 */
export function nearestCorrelation(given: number[][]): RepairedCorrelation {
  const shifted = given.map((row) => [...row]);
  const first = eigenvalueLift(shifted);
  const smallestEigenvalue = first.smallest;
  if (smallestEigenvalue >= LEAST_EIGENVALUE) {
    return { matrix: shifted, smallestEigenvalue, rmsChange: 0, maxChange: 0 };
  }

  let { lift } = first;
  const diagonal = (i: number) => shifted[i][i] + lift[i][i];
  for (let step = 0; step < MOST_STEPS; step++) {
    if (given.every((_, i) => abs(diagonal(i) - 1) < TOLERANCE)) break;
    shifted.forEach((row, i) => (row[i] += STRIDE * (1 - diagonal(i))));
    ({ lift } = eigenvalueLift(shifted));
  }

  let [squares, maxChange] = [0, 0];
  const matrix = given.map((row, i) =>
    row.map((entry, j) => {
      if (i === j) return 1;
      const repaired = (entry + lift[i][j]) / sqrt(diagonal(i) * diagonal(j));
      squares += (repaired - entry) ** 2;
      maxChange = max(maxChange, abs(repaired - entry));
      return repaired;
    }),
  );
  const rmsChange = sqrt(squares / (given.length * (given.length - 1)));
  return { matrix, smallestEigenvalue, rmsChange, maxChange };
}
