import { lowerFactor } from '../matrices/lower-factor.js';
import { clamp } from '../numeric/clamp.js';
import { dot } from '../numeric/dot.js';
import { createRandom } from '../random/create-random.js';
import { normalCdf, normalQuantile } from '../special/normal.js';
import { multinormalLogCdf } from './multinormal-cdf.js';

const { exp, floor, max, sqrt } = Math;

const LINES = 256;
/** Where along each line the copula is evaluated, in standard deviations. */
const KNOTS = [-6, -3.6, -2.2, -1.1, 0, 1.2, 2.8, 5.5];
/** The levels Φ⁻¹(C) at which the Kendall function is tabulated. */
const LEVELS = { first: -12, step: 0.25, count: 73 };
const LEAST_RISE = 1e-9;

/** A variable whose scores below `below` are all recorded as `value`, as rainless months are. */
export interface ScoreAtom {
  below: number;
  value: number;
}

export interface GaussianKendall {
  /** Φ⁻¹(K(C(z))) at the normal scores z: standard normal where z follows the model. */
  score(scores: ArrayLike<number>): number;
  /** K(t) = P(C ≤ t). */
  probability(level: number): number;
}

const probit = (p: number) => normalQuantile(clamp(p, 1e-300, 1 - 1e-15));

const pointSets = new Map<number, number[][]>();

/** A fixed set of points whose mean and covariance are exactly those of the standard normal. */
function balancedPoints(size: number): number[][] {
  const known = pointSets.get(size);
  if (known) return known;
  const random = createRandom(0, 'gaussian-kendall', size);
  const constant = new Array<number>(LINES).fill(1);
  const columns: number[][] = [];
  for (let i = 0; i < size; i++) {
    let column = Array.from({ length: LINES }, () => random.normal());
    for (const earlier of [constant, ...columns]) {
      const overlap = dot(column, earlier) / earlier.length;
      column = column.map((value, row) => value - overlap * earlier[row]);
    }
    const spread = sqrt(dot(column, column) / column.length);
    columns.push(column.map((value) => value / spread));
  }
  const points = constant.map((_, row) => columns.map((column) => column[row]));
  pointSets.set(size, points);
  return points;
}

/** Adds to each level's sum the probability of the part of one line that lies below that level. */
function addLine(sums: Float64Array, places: Float64Array, heights: Float64Array): void {
  let knot = 1;
  for (let i = 0; i < LEVELS.count; i++) {
    const level = LEVELS.first + i * LEVELS.step;
    while (knot < KNOTS.length - 1 && heights[knot] < level) knot++;
    const share = (level - heights[knot - 1]) / (heights[knot] - heights[knot - 1]);
    sums[i] += normalCdf(
      clamp(places[knot - 1] + share * (places[knot] - places[knot - 1]), -30, 30),
    );
  }
}

/**
 * The Kendall function of a Gaussian copula of positively correlated variables.
 *
 * The scores are split as Z = T·d + E, where T is their standardised sum and E is independent of
 * it. Along each line of fixed E the copula rises with T, so P(C ≤ t | E) is Φ at the crossing.
 * Only the average over E is numerical, which keeps the relative error small in both tails, where
 * counting random draws would find none. The result involves no seed.
 */
export function gaussianKendall(
  correlation: number[][],
  atoms: (ScoreAtom | null)[] = [],
): GaussianKendall {
  const logCdf = multinormalLogCdf(correlation);
  const levelAt = (scores: ArrayLike<number>) => probit(exp(logCdf(scores)));
  const factor = lowerFactor(correlation);
  const ones = correlation.map(() => 1);
  const rowSums = correlation.map((row) => dot(row, ones));
  const spreadOfSum = sqrt(dot(rowSums, ones));

  const sums = new Float64Array(LEVELS.count);
  const scores = new Float64Array(ones.length);
  const [places, heights] = [new Float64Array(KNOTS.length), new Float64Array(KNOTS.length)];
  balancedPoints(ones.length).forEach((point, line) => {
    const drawn = factor.map((row) => dot(row, point));
    const own = dot(drawn, ones) / spreadOfSum;
    for (let knot = 0; knot < KNOTS.length; knot++) {
      // Each line has its knots elsewhere, so that the steps at atoms average out.
      places[knot] = KNOTS[knot] + (line + 0.5) / LINES - 0.5;
      for (let i = 0; i < scores.length; i++) {
        const score = drawn[i] + ((places[knot] - own) * rowSums[i]) / spreadOfSum;
        const atom = atoms[i];
        scores[i] = atom && score < atom.below ? atom.value : score;
      }
      heights[knot] = max(levelAt(scores), knot > 0 ? heights[knot - 1] + LEAST_RISE : -Infinity);
    }
    addLine(sums, places, heights);
  });

  const table = sums.map((sum) => probit(sum / LINES));
  const scoreOfLevel = (level: number) => {
    const position = (level - LEVELS.first) / LEVELS.step;
    const i = clamp(floor(position), 0, LEVELS.count - 2);
    return table[i] + (position - i) * (table[i + 1] - table[i]);
  };
  return {
    score: (at) => scoreOfLevel(levelAt(at)),
    probability: (level) => normalCdf(scoreOfLevel(probit(level))),
  };
}
