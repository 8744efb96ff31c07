import type { Random } from '../random/index.js';
import { mean, standardDeviation } from '../sample/index.js';
import { normalCdf } from '../special/index.js';
import { applyTies, midpoints, rankColumn, type VineColumn } from './column.js';
import { rosenblatt, vineLogDensities } from './evaluate.js';
import { refitVine } from './fit-vine.js';
import { weightAtOrBelow } from './probability.js';
import { simulateVine } from './simulate.js';
import type { FittedVine, VineCriterion, VineModel } from './vine.js';

const { abs, max, sqrt } = Math;

/** At each of `rows`, the share of the sample that is at most as large in every variable. */
export function empiricalCdfAtRows(sample: Float64Array[], rows: readonly Float64Array[]) {
  const n = sample[0].length;
  const counts = weightAtOrBelow({ columns: sample, weights: new Float64Array(n).fill(1) }, rows);
  return counts.map((count) => count / n);
}

/**
 * Refits the vine to the ranks of `data`, and measures how far their Rosenblatt transform is from
 * independent uniform variables: Sn⁽ᴮ⁾ of Genest, Rémillard and Beaudoin (2009).
 */
export function rosenblattStatistic(model: VineModel, data: readonly VineColumn[], random: Random) {
  const ranks = data.map((column) => rankColumn(midpoints(column)));
  const refitted = refitVine(ranks, model);
  const uniforms = rosenblatt(refitted, ranks).map(({ lower, upper }) =>
    lower.map((p, row) => p + random.uniform() * (upper[row] - p)),
  );
  return { refitted, statistic: distanceFromIndependence(uniforms) };
}

/** `rosenblattStatistic` of n rows drawn from the model, with its ties. */
export function replicateRosenblatt(model: VineModel, n: number, random: Random): number {
  const drawn = simulateVine(model, n, random).map((column, variable) =>
    applyTies(column, model.ties?.[variable]),
  );
  return rosenblattStatistic(model, drawn, random).statistic;
}

/** n ∫ (empirical cdf − product)², in closed form. */
export function distanceFromIndependence(columns: readonly Float64Array[]): number {
  const n = columns[0].length;
  const products = new Float64Array(n);
  let sum = n / 3 ** columns.length;
  for (let i = 0; i < n; i++) {
    products.fill(1, 0, i + 1);
    let single = 2;
    for (const column of columns) {
      const own = column[i];
      single *= (1 - own * own) / 2;
      for (let j = 0; j <= i; j++) products[j] *= 1 - (own + column[j] + abs(own - column[j])) / 2;
    }
    let double = products[i];
    for (let j = 0; j < i; j++) double += 2 * products[j];
    sum += double / n - single;
  }
  return max(sum, 0);
}

/**
 * Vuong's (1989) test between two vines of the same data, corrected for their parameters as the
 * criterion is. A positive z favours the first; the p-value is two-sided.
 */
export function vuongTest(
  data: readonly VineColumn[],
  [first, second]: readonly [FittedVine, FittedVine],
  criterion: VineCriterion,
): { z: number; pValue: number } {
  const others = vineLogDensities(second, data);
  const gains = vineLogDensities(first, data).map((density, row) => density - others[row]);
  const n = gains.length;
  const price = (fit: FittedVine) => fit[criterion] / 2 + fit.logLikelihood;
  const spread = standardDeviation(gains) * sqrt(n);
  // One model can be written in two orders; rounding must not then tell them apart.
  const z = spread < 1e-3 ? 0 : (n * mean(gains) - price(first) + price(second)) / spread;
  return { z, pValue: 2 * normalCdf(-abs(z)) };
}
