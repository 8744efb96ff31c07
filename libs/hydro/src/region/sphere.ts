import type { Position } from 'geojson';

const { abs, asin, atan2, ceil, cos, hypot, max, min, PI, sin } = Math;

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = PI / 180;

/** The coordinates of a GeoJSON MultiPolygon, wound either way: each an outer ring, then holes. */
export type Polygons = Position[][][];

export interface Place {
  latitude: number;
  longitude: number;
}

export type Vector = [x: number, y: number, z: number];

export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export function toVector(longitude: number, latitude: number): Vector {
  const radius = cos(latitude * RADIANS);
  return [
    radius * cos(longitude * RADIANS),
    radius * sin(longitude * RADIANS),
    sin(latitude * RADIANS),
  ];
}

/** Kilometres along the great circle. */
export function distanceKm(a: Place, b: Place): number {
  const [from, to] = [a, b].map(({ longitude, latitude }) => toVector(longitude, latitude));
  const chord = hypot(...from.map((along, axis) => along - to[axis]));
  return 2 * EARTH_RADIUS_KM * asin(min(1, chord / 2));
}

/** A ring on the unit sphere. Long edges are split, since GeoJSON's are not great circles. */
function ringToVectors(ring: Position[]): Vector[] {
  return ring.flatMap(([longitude, latitude], i) => {
    const next = ring[(i + 1) % ring.length];
    const east = ((next[0] - longitude + 540) % 360) - 180;
    const north = next[1] - latitude;
    const parts = max(1, ceil(2 * max(abs(east), abs(north))));
    return Array.from({ length: parts }, (_, k) =>
      toVector(longitude + (east * k) / parts, latitude + (north * k) / parts),
    );
  });
}

/** The solid angle within a ring, as a fan of signed triangles (Van Oosterom and Strackee 1983). */
export function ringArea(ring: Vector[]): number {
  let sum = 0;
  const [a] = ring;
  for (let i = 2; i < ring.length; i++) {
    const [b, c] = [ring[i - 1], ring[i]];
    const normal: Vector = [
      b[1] * c[2] - b[2] * c[1],
      b[2] * c[0] - b[0] * c[2],
      b[0] * c[1] - b[1] * c[0],
    ];
    sum += 2 * atan2(dot(a, normal), 1 + dot(a, b) + dot(b, c) + dot(c, a));
  }
  return abs(sum);
}

/** Every ring with its sign: holes count against the area. */
export const signedRings = (polygons: Polygons) =>
  polygons.flatMap((rings) =>
    rings.map((ring, i) => ({ ring: ringToVectors(ring), sign: i === 0 ? 1 : -1 })),
  );

export function areaKm2(polygons: Polygons): number {
  const angle = signedRings(polygons).reduce(
    (sum, { ring, sign }) => sum + sign * ringArea(ring),
    0,
  );
  return angle * EARTH_RADIUS_KM ** 2;
}
