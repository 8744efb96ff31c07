import { averageRanks, clamp } from '../numeric/index.js';
import { mean } from '../sample/index.js';
import { studentCdf } from '../special/index.js';
import { checkPair, type PairNames } from './check-pair.js';
import { kendallTest } from './kendall.js';
import { sortRows } from './ranks.js';

const { abs, sqrt } = Math;

export type CorrelationMethod = 'pearson' | 'spearman' | 'kendall';

export interface CorrelationTest {
  estimate: number;
  /** Two-sided, against independence. */
  pValue: number;
}

export interface CorrelationMatrix {
  estimates: number[][];
  pValues: number[][];
}

export function correlationTest(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  method: CorrelationMethod,
  names?: PairNames,
): CorrelationTest {
  checkPair(x, y, 3, names);
  if (method === 'kendall') return kendallTest(x, y);
  const rows = method === 'pearson' ? sortRows(x, y) : sortRows(averageRanks(x), averageRanks(y));
  const estimate = pearsonCorrelation(...rows);
  if (abs(estimate) === 1) return { estimate, pValue: 0 };
  const freedom = x.length - 2;
  const t = abs(estimate) * sqrt(freedom / ((1 - estimate) * (1 + estimate)));
  return { estimate, pValue: 2 * studentCdf(-t, freedom) };
}

/** Every pair of columns by all three methods. `names` are used in messages about bad columns. */
export function correlationMatrices(
  columns: readonly ArrayLike<number>[],
  names: readonly string[] = columns.map((_, i) => `column ${i + 1}`),
): Record<CorrelationMethod, CorrelationMatrix> {
  const matrix = (method: CorrelationMethod) => {
    const estimates = columns.map(() => columns.map(() => 1));
    const pValues = columns.map(() => columns.map(() => 0));
    for (let i = 0; i < columns.length; i++) {
      for (let j = i + 1; j < columns.length; j++) {
        const test = correlationTest(columns[i], columns[j], method, [names[i], names[j]]);
        estimates[i][j] = estimates[j][i] = test.estimate;
        pValues[i][j] = pValues[j][i] = test.pValue;
      }
    }
    return { estimates, pValues };
  };
  return { pearson: matrix('pearson'), spearman: matrix('spearman'), kendall: matrix('kendall') };
}

/** It is 0 where a column is constant. */
export function pearsonCorrelation(x: ArrayLike<number>, y: ArrayLike<number>): number {
  const [meanX, meanY] = [mean(x), mean(y)];
  let [xx, xy, yy] = [0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    xx += (x[i] - meanX) ** 2;
    xy += (x[i] - meanX) * (y[i] - meanY);
    yy += (y[i] - meanY) ** 2;
  }
  return xy === 0 ? 0 : clamp(xy / sqrt(xx * yy), -1, 1);
}
