import {
  dot,
  ringArea,
  signedRings,
  toVector,
  type Place,
  type Polygons,
  type Vector,
} from './sphere.js';

const { hypot, max } = Math;

/** Stations nearer than this on the unit sphere (about 6 m) stand on one spot. */
const SAME_SPOT = 1e-6;

/** The part of a ring on the side of a great circle that `normal` points to (Sutherland–Hodgman). */
function clipRing(ring: Vector[], normal: Vector): Vector[] {
  if (ring.every((point) => dot(point, normal) >= 0)) return ring;
  const kept: Vector[] = [];
  ring.forEach((from, i) => {
    const to = ring[(i + 1) % ring.length];
    const [start, end] = [dot(from, normal), dot(to, normal)];
    if (start >= 0) kept.push(from);
    if (start >= 0 === end >= 0) return;
    const [x, y, z] = from.map(
      (value, axis) => value + ((to[axis] - value) * start) / (start - end),
    );
    const length = hypot(x, y, z);
    kept.push([x / length, y / length, z / length]);
  });
  return kept;
}

/**
 * For each station, the share of `area` that is nearer to it than to any other, exactly and on the
 * sphere. Stations outside the area count too, so a district needs none of its own. Stations on
 * one spot share their cell.
 */
export function thiessenWeights(stations: Place[], area: Polygons): number[] {
  const sites = stations.map(({ longitude, latitude }) => toVector(longitude, latitude));
  const rings = signedRings(area);
  const cells = sites.map((site) => {
    const rivals = sites
      .map((other): Vector => [site[0] - other[0], site[1] - other[1], site[2] - other[2]])
      .map((normal) => ({ normal, distance: dot(normal, normal) ** 0.5 }))
      .filter(({ distance }) => distance > SAME_SPOT)
      .sort((a, b) => a.distance - b.distance);
    const size = rings.reduce(
      (sum, { ring, sign }) =>
        sum + sign * ringArea(rivals.reduce((rest, { normal }) => clipRing(rest, normal), ring)),
      0,
    );
    return max(0, size) / (sites.length - rivals.length);
  });
  const total = cells.reduce((sum, cell) => sum + cell, 0);
  return cells.map((cell) => (total > 0 ? cell / total : 0));
}
