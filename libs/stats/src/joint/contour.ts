import type { Copula } from '../copulas/index.js';
import { findRoot } from '../numeric/index.js';
import { insideUnit, type Joint } from './joint.js';

const { abs, exp, expm1, log, max, min, sinh } = Math;

/** The return periods whose contours divide the plane into safe and dangerous events. */
export const contourKinds = ['or', 'and', 'kendall', 'survivalKendall'] as const;
export type ContourKind = (typeof contourKinds)[number];

/**
 * The points at which the chance of passing neither value (OR, Kendall) or both values (AND,
 * survival Kendall) equals `level`.
 */
export interface LevelCurve {
  side: 'neither' | 'both';
  level: number;
}

export interface ContourPoint {
  x: number;
  y: number;
  /** The place along the curve: 0 where both variables are equally rare, rising as x grows rarer. */
  position: number;
  /** The logarithm of the joint density there. */
  logDensity: number;
}

/** The level curve on which the return period is `period`, which must exceed μ. */
export function levelCurve(joint: Joint, kind: ContourKind, period: number): LevelCurve {
  const chance = joint.model.interarrivalYears / period;
  // Both Kendall levels are sought on a logarithmic scale, where the functions are nearly straight.
  const solve = (chanceAt: (small: number) => number, low: number, high: number) => {
    const excess = (logSmall: number) => log(max(chanceAt(exp(logSmall)), 1e-300) / chance);
    if (excess(log(low)) >= 0) return low;
    if (excess(log(high)) <= 0) return high;
    return exp(findRoot(excess, log(low), log(high), 1e-10));
  };
  switch (kind) {
    case 'or':
      return { side: 'neither', level: 1 - chance };
    case 'and':
      return { side: 'both', level: chance };
    case 'kendall': {
      const either = solve((p) => 1 - joint.neither.kendallFunction(1 - p), chance, 1 - 1e-15);
      return { side: 'neither', level: 1 - either };
    }
    case 'survivalKendall':
      return { side: 'both', level: solve((s) => joint.both.kendallFunction(s), 1e-30, chance) };
  }
}

/**
 * The distance d at which C(e^(−d·a), e^(−d·b)) = level, where the larger of a and b is 1.
 * Newton's method on ln C, which is linear in d for extreme-value copulas and near it for others.
 */
function distanceToLevel(copula: Copula, level: number, a: number, b: number, guess: number) {
  let [low, high] = [0, -log(level)];
  let distance = min(guess, high);
  for (let step = 0; step < 80; step++) {
    const [u, v] = [exp(-distance * a), exp(-distance * b)];
    const value = copula.cdf(u, v);
    if (value > level) low = distance;
    else high = distance;
    const slope = (a * u * copula.cdfGivenU(u, v) + b * v * copula.cdfGivenV(u, v)) / value;
    const newton = distance + log(value / level) / slope;
    // Convergence is quadratic, so the error after a step is about the square of the step.
    if (abs(newton - distance) <= 1e-6 * distance) return newton;
    distance = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return distance;
}

/** position ↦ the curve's point there. Nearby positions in a row are found fastest. */
export function curveTracer(joint: Joint, { side, level }: LevelCurve) {
  const copula = joint[side];
  let distance = Infinity;
  return (position: number): ContourPoint => {
    const tilt = side === 'both' ? position : -position;
    const [a, b] = [min(1, exp(tilt)), min(1, exp(-tilt))];
    distance = distanceToLevel(copula, level, a, b, distance);
    const [u, v] = [a, b].map((share) => insideUnit(exp(-distance * share)));
    const [x, y] = [a, b].map((share, index) =>
      joint.margins[index].valueBeyond(
        side === 'both' ? exp(-distance * share) : -expm1(-distance * share),
      ),
    );
    const logDensity =
      copula.logPdf(u, v) + joint.margins[0].logPdf(x) + joint.margins[1].logPdf(y);
    return { x, y, position, logDensity };
  };
}

const FARTHEST_POSITION = 9;
const CROWDING = 5;

/** Points along a level curve, crowded about its corner, which strong dependence makes sharp. */
export function traceContour(joint: Joint, curve: LevelCurve, count = 81): ContourPoint[] {
  const pointAt = curveTracer(joint, curve);
  return Array.from({ length: count }, (_, index) => {
    const even = (2 * index) / (count - 1) - 1;
    return pointAt((FARTHEST_POSITION * sinh(CROWDING * even)) / sinh(CROWDING));
  });
}
