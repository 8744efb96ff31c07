const { max, sqrt } = Math;

const LEAST_PIVOT = 1e-10;

/** The lower factor L of `matrix` = L Lᵀ. A singular matrix is taken as barely regular. */
export function lowerFactor(matrix: number[][]): number[][] {
  const factor = matrix.map((row) => row.map(() => 0));
  for (let i = 0; i < matrix.length; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i][j];
      for (let k = 0; k < j; k++) rest -= factor[i][k] * factor[j][k];
      factor[i][j] = i === j ? sqrt(max(rest, LEAST_PIVOT)) : rest / factor[j][j];
    }
  }
  return factor;
}
