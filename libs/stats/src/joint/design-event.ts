import { minimizeScalar } from '../numeric/index.js';
import { curveTracer, type ContourPoint, type LevelCurve } from './contour.js';
import type { Joint } from './joint.js';

const { exp, hypot, max } = Math;
const { isFinite, isNaN } = Number;

export interface DesignEvent {
  x: number;
  y: number;
  /** The density only rises toward one end of the contour, so no event on it is a true peak. */
  atEdge: boolean;
}

const height = ({ logDensity }: ContourPoint) => (isNaN(logDensity) ? -Infinity : logDensity);

/**
 * The point of highest joint density on a traced contour. A peak inside the contour is preferred
 * to its ends, where a margin whose density is unbounded at zero would always win.
 */
export function mostLikelyEvent(
  joint: Joint,
  curve: LevelCurve,
  points: ContourPoint[],
  tolerance = 1e-6,
): DesignEvent {
  const heights = points.map(height);
  let peak = -1;
  for (let index = 1; index < points.length - 1; index++) {
    const isPeak = heights[index] > heights[index - 1] && heights[index] >= heights[index + 1];
    if (isPeak && (peak < 0 || heights[index] > heights[peak])) peak = index;
  }
  if (peak < 0) {
    const { x, y } = points[heights.indexOf(max(...heights))];
    return { x, y, atEdge: true };
  }
  const pointAt = curveTracer(joint, curve);
  const best = minimizeScalar(
    (position) => -max(height(pointAt(position)), -1e300),
    points[peak - 1].position,
    points[peak + 1].position,
    tolerance,
  );
  const { x, y } = -best.value >= heights[peak] ? pointAt(best.x) : points[peak];
  return { x, y, atEdge: false };
}

/**
 * `count` equally likely events on a contour: the midpoints of equal shares of its density,
 * taken along its length.
 */
export function eventEnsemble(joint: Joint, points: ContourPoint[], count: number) {
  // Each margin's spread makes lengths in the two units comparable.
  const [scaleX, scaleY] = joint.margins.map(({ quantile }) => quantile(0.999) - quantile(0.001));
  const top = max(...points.map(height).filter(isFinite));
  const density = (point: ContourPoint) =>
    isFinite(point.logDensity) ? exp(point.logDensity - top) : 0;

  const cumulative = [0];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    const length = hypot((to.x - from.x) / scaleX, (to.y - from.y) / scaleY);
    cumulative.push(cumulative[index - 1] + (length * (density(from) + density(to))) / 2);
  }
  const total = cumulative[points.length - 1];
  if (!(total > 0)) return [];

  return Array.from({ length: count }, (_, member) => {
    const target = (total * (member + 0.5)) / count;
    const index = cumulative.findIndex((mass) => mass >= target);
    const share = (target - cumulative[index - 1]) / (cumulative[index] - cumulative[index - 1]);
    const [from, to] = [points[index - 1], points[index]];
    return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
  });
}
