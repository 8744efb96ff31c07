import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { mean, variance } from '../sample/summary.js';
import { studentCdf } from '../special/index.js';

const { abs, sqrt } = Math;

const WORST_CONDITION = 1e7;

export interface Regression {
  intercept: number;
  /** One for each predictor, with the two-sided p-value of its t test. */
  slopes: { estimate: number; pValue: number }[];
  rSquared: number;
}

/**
 * Ordinary least squares of `response` on the columns `predictors`. Null where there are too few
 * rows, a column is constant, or one predictor follows from the others.
 */
export function leastSquares(predictors: number[][], response: number[]): Regression | null {
  const freedom = response.length - predictors.length - 1;
  const varies = (column: number[]) => column.some((value) => value !== column[0]);
  if (freedom < 1 || ![response, ...predictors].every(varies)) return null;

  const spreads = predictors.map((column) => sqrt(variance(column)));
  const design = new Matrix(predictors).transpose().center('column').divRowVector(spreads);
  const decomposition = new SingularValueDecomposition(design);
  if (decomposition.condition > WORST_CONDITION) return null;

  const centred = Matrix.columnVector(response).sub(mean(response));
  const solver = decomposition.inverse();
  const weights = solver.mmul(centred);
  const residual = design.mmul(weights).sub(centred).norm() ** 2;
  const slopes = spreads.map((spread, i) => {
    const error = solver.getRowVector(i).norm() * sqrt(residual / freedom);
    const pValue = error > 0 ? 2 * studentCdf(-abs(weights.get(i, 0)) / error, freedom) : 0;
    return { estimate: weights.get(i, 0) / spread, pValue };
  });
  const explained = slopes.reduce(
    (sum, { estimate }, i) => sum + estimate * mean(predictors[i]),
    0,
  );
  return {
    intercept: mean(response) - explained,
    slopes,
    rSquared: 1 - residual / centred.norm() ** 2,
  };
}
