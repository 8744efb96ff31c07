import { clamp } from '../numeric/index.js';
import type { Box, WeightedPoints } from './evaluate.js';
import { coverBox, vineProbability, weightAtOrBelow } from './probability.js';
import type { VineModel } from './vine.js';

const POINTS = 2048;

/** The chances that an event lies beyond a point. */
export interface VineExceedances {
  /** In at least one variable. */
  or: number;
  /** In all of them. */
  and: number;
  /** In its joint cdf. */
  kendall: number;
}

/** For each variable a probability, or null to leave the variable out of account. */
type Thresholds = readonly (number | null)[];

const total = (weights: Float64Array) => weights.reduce((sum, weight) => sum + weight, 0);

/** Every point is drawn in the tail itself, so rare events are rated as well as common ones. */
export function vineExceedances(model: VineModel, thresholds: Thresholds): VineExceedances {
  const used = thresholds.flatMap((p, variable) => (p === null ? [] : [variable]));
  const chances = used.map((variable) => 1 - (thresholds[variable] ?? 0));
  const [rarest, commonest] = [Math.min(...chances), Math.max(...chances)];
  if (used.length === 1 || commonest === 0) return { or: commonest, and: rarest, kendall: rarest };

  const or = clamp(total(coverUnion(model, thresholds).weights), commonest, 1);
  const and = Math.min(vineProbability(model, above(thresholds), POINTS), rarest);

  // The cdf can exceed its value t at the point only where every variable exceeds t. There, its
  // shortfall from 1 lies wholly where some variable exceeds t.
  const level = thresholds.map((p) => (p === null ? null : 1 - or));
  const [corner, union] = [coverBox(model, above(level), POINTS), coverUnion(model, level)];
  const pick = (columns: Float64Array[]) => used.map((variable) => columns[variable]);
  const cdfOverLevel = (rows: Float64Array[]) =>
    weightAtOrBelow({ ...union, columns: pick(union.columns) }, pick(rows));
  const [atPoint] = cdfOverLevel(thresholds.map((p) => Float64Array.of(p ?? 1)));
  const cdfs = cdfOverLevel(corner.columns);
  const kendall = total(corner.weights.filter((_, row) => cdfs[row] > atPoint)) / POINTS;
  return { or, and, kendall: clamp(kendall, and, or) };
}

const above = (thresholds: Thresholds): Box =>
  thresholds.map((p) => (p === null ? undefined : [p, 1]));

/** Points at which some variable exceeds its threshold. Their weights sum to the chance of that. */
function coverUnion(model: VineModel, thresholds: Thresholds): WeightedPoints {
  // One box for each variable that may be the first to exceed.
  const parts = thresholds.flatMap((threshold, first) => {
    if (threshold === null || threshold >= 1) return [];
    const box: Box = thresholds.map((p, variable) =>
      p === null || variable > first ? undefined : variable < first ? [0, p] : [p, 1],
    );
    return [coverBox(model, box, POINTS / 2)];
  });
  const joined = (read: (part: WeightedPoints) => Float64Array) =>
    Float64Array.from(parts.flatMap((part) => [...read(part)]));
  return {
    columns: thresholds.map((_, variable) => joined(({ columns }) => columns[variable])),
    weights: joined(({ weights }) => weights).map((weight) => weight / (POINTS / 2)),
  };
}
