import { InputError, mean } from '@qanat/stats';
import type { Position } from 'geojson';
import { areaKm2, type Polygons } from './sphere.js';

export interface NamedArea {
  name: string;
  polygons: Polygons;
}

export interface Outline {
  /** Null if the file gives none. */
  name: string | null;
  polygons: Polygons;
  districts: NamedArea[];
}

type Json = Record<string, unknown>;
type Feature = Omit<Outline, 'districts'>;

/** Properties that hold a name, the finest level first. */
const NAME_KEYS = [
  /^name(_en)?$/i,
  /^(name_3|adm3_(en|name))$/i,
  /^(name_2|adm2_(en|name))$/i,
  /^(name_1|adm1_(en|name))$/i,
  /name|district|province|title|label|نام/i,
];

const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null;
const refuse = (message: string) =>
  new InputError('INVALID_OUTLINE', message, { option: 'outline' });

function listOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw refuse(
    'The outline has a shape whose coordinates are missing or wrongly nested. Export it again as GeoJSON.',
  );
}

function readPosition(value: unknown): Position {
  const [longitude, latitude] = listOf(value);
  if (typeof longitude !== 'number' || typeof latitude !== 'number') {
    throw refuse(
      'The outline has a point that is not a pair of numbers. Export it again as GeoJSON.',
    );
  }
  if (Math.abs(longitude) > 360 || Math.abs(latitude) > 90) {
    throw refuse(
      `The outline has the point (${longitude}, ${latitude}), which is not a longitude and a latitude. ` +
        'Export it in degrees (WGS 84, EPSG:4326), with the longitude first.',
    );
  }
  return [longitude, latitude];
}

function readRing(value: unknown): Position[] {
  const ring = listOf(value).map(readPosition);
  const closed = String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]];
  if (closed.length < 4)
    throw refuse(
      'The outline has a ring of fewer than three corners. Repair or remove that shape.',
    );
  return closed;
}

function readGeometry(geometry: unknown): Polygons {
  if (!isObject(geometry)) return [];
  const { type, coordinates, geometries } = geometry;
  if (type === 'GeometryCollection') return listOf(geometries).flatMap(readGeometry);
  const polygons =
    type === 'Polygon' ? [coordinates] : type === 'MultiPolygon' ? listOf(coordinates) : [];
  return polygons.map((rings) => listOf(rings).map(readRing)).filter((rings) => rings.length > 0);
}

function nameIn(properties: unknown): string | null {
  const texts = Object.entries(isObject(properties) ? properties : {}).filter(
    ([, value]) => typeof value === 'string' && value.trim() !== '',
  );
  const [found] = NAME_KEYS.flatMap((pattern) => texts.filter(([key]) => pattern.test(key)));
  return found ? String(found[1]).trim() : null;
}

function readFeatures(json: unknown): Feature[] {
  if (!isObject(json)) return [];
  if (json.type === 'FeatureCollection') return listOf(json.features).flatMap(readFeatures);
  const polygons = readGeometry(json.type === 'Feature' ? json.geometry : json);
  return polygons.length > 0 && areaKm2(polygons) > 0
    ? [{ name: nameIn(json.properties), polygons }]
    : [];
}

/** By the count of edges that a ray to the east crosses. */
function contains(polygons: Polygons, [x, y]: Position): boolean {
  let inside = false;
  for (const ring of polygons.flat()) {
    for (let i = 1; i < ring.length; i++) {
      const [[x1, y1], [x2, y2]] = [ring[i - 1], ring[i]];
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
    }
  }
  return inside;
}

/** The feature that holds the middles of nearly all others: the region, given beside its districts. */
function enclosing(features: Feature[]): Feature | undefined {
  const areas = features.map(({ polygons }) => areaKm2(polygons));
  const largest = features[areas.indexOf(areas.reduce((a, b) => Math.max(a, b)))];
  const others = features.filter((feature) => feature !== largest);
  const within = others.filter(({ polygons: [[ring]] }) =>
    contains(
      largest.polygons,
      [0, 1].map((axis) => mean(ring.map((point) => point[axis]))),
    ),
  );
  return within.length >= 0.8 * others.length ? largest : undefined;
}

/**
 * A region from the text of a GeoJSON file. One feature is the outline. Several are its districts,
 * and the outline is their union, or the feature that encloses the rest if there is one.
 */
export function parseOutline(text: string): Outline {
  let json: unknown;
  try {
    json = JSON.parse(text.trim());
  } catch {
    throw refuse(
      'The outline is not JSON. Give a GeoJSON file; a GIS can export a shapefile or KML as one.',
    );
  }
  const features = readFeatures(json);
  if (features.length === 0) {
    throw refuse(
      'The outline holds no polygon with an area. Give GeoJSON with Polygon or MultiPolygon features.',
    );
  }
  const whole = enclosing(features);
  const districts = features
    .filter((feature) => feature !== whole)
    .map(({ name, polygons }, i) => ({ name: name ?? `District ${i + 1}`, polygons }));
  return {
    ...(whole ?? { name: null, polygons: districts.flatMap(({ polygons }) => polygons) }),
    districts,
  };
}
