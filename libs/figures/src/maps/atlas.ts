import { extent } from 'd3-array';
import type { MultiPolygon, Polygon, Position } from 'geojson';
import { feature } from 'topojson-client';
import type { MapArea } from './basemap.js';

const { abs, cos, min, PI } = Math;

type Topology = Parameters<typeof feature>[0];

interface Country {
  name: string;
  /** Each with the middle and the half-sides of its box, in degrees. */
  parts: { rings: Position[][]; middle: number[]; halves: number[] }[];
}

let loaded: Country[] | undefined;

function boxed(rings: Position[][]): Country['parts'][number] {
  const spans = [0, 1].map((axis) => extent(rings[0], (point) => point[axis]).map(Number));
  return {
    rings,
    middle: spans.map(([low, high]) => (low + high) / 2),
    halves: spans.map(([low, high]) => (high - low) / 2),
  };
}

/**
 * Natural Earth's countries at 1:50 million. Only Node can call this. The file is read at the
 * first call, and in a way that bundlers do not follow, so no page and no start-up pays for it.
 */
function countries(): Country[] {
  if (loaded) return loaded;
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  const atlas: Topology = load(['world-atlas', 'countries-50m.json'].join('/'));
  const collection = feature(atlas, atlas.objects.countries);
  const features = collection.type === 'FeatureCollection' ? collection.features : [];
  return (loaded = features.map(({ properties, geometry }) => {
    const shape = geometry as Polygon | MultiPolygon;
    const polygons = shape.type === 'Polygon' ? [shape.coordinates] : shape.coordinates;
    return { name: String(properties?.name), parts: polygons.map(boxed) };
  }));
}

const areaOf = ({ name, parts }: Country): MapArea => ({
  name,
  polygons: parts.map(({ rings }) => rings),
});

/** The parts of countries whose boxes come within `reach` (in radians) of one of the places. */
export function countriesNear(places: Position[], reach: number): MapArea[] {
  const degrees = (reach * 180) / PI;
  const isNear = ({ middle, halves }: Country['parts'][number]) =>
    places.some(([longitude, latitude]) => {
      const narrowing = cos(min(PI / 2, (abs(latitude) * PI) / 180 + reach));
      const east = abs(((longitude - middle[0] + 540) % 360) - 180);
      return (
        abs(latitude - middle[1]) <= halves[1] + degrees &&
        (east - halves[0]) * narrowing <= degrees
      );
    });
  return countries()
    .map(({ name, parts }) => areaOf({ name, parts: parts.filter(isNear) }))
    .filter(({ polygons }) => polygons.length > 0);
}

/** The country of this English name, or the only one whose name holds it. Only in Node. */
export function countryOutline(name: string): MapArea | null {
  const wanted = name.trim().toLowerCase();
  const holding = countries().filter((country) => country.name.toLowerCase().includes(wanted));
  const found =
    holding.length === 1
      ? holding[0]
      : holding.find((country) => country.name.toLowerCase() === wanted);
  return found ? areaOf(found) : null;
}
