import { geoAzimuthalEqualArea, type GeoProjection } from 'd3-geo';
import type { Position } from 'geojson';
import type { Pixel } from '../render/paths.js';

/** The coordinates of a GeoJSON MultiPolygon, wound either way. */
export type Polygons = Position[][][];

export interface MapPlace {
  latitude: number;
  longitude: number;
}

export interface MapArea {
  name: string | null;
  polygons: Polygons;
}

/** All that a map shows but its values, as plain data that is small enough to keep in a result. */
export interface Basemap {
  /** The longitude and latitude in the middle of the map. */
  centre: [number, number];
  /** Half of the map's width and height, in radii of the Earth. */
  reach: [number, number];
  /** Where values are interpolated. */
  region: MapArea & { source: 'outline' | 'country' | 'stations' };
  districts: (MapArea & { name: string })[];
  /** The countries in view, cut to the map. */
  land: MapArea[];
}

/** Equal areas on the ground are equal on the map, so the eye reads shares of the region rightly. */
export const projectionOf = (
  [longitude, latitude]: Position,
  scale = 1,
  origin: Pixel = [0, 0],
): GeoProjection =>
  geoAzimuthalEqualArea().rotate([-longitude, -latitude]).scale(scale).translate(origin);

export const project = (projection: GeoProjection, [x, y]: Position): Pixel =>
  projection([x, y]) ?? [0, 0];

export const unproject = (projection: GeoProjection, pixel: Pixel): Position =>
  projection.invert?.(pixel) ?? [0, 0];

export const positionOf = ({ longitude, latitude }: MapPlace): Position => [longitude, latitude];

/** Positive for a ring that runs clockwise on a screen. */
export function signedArea(ring: Pixel[]): number {
  return ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);
}
