import { extent, greatest, max, mean, range, sum } from 'd3-array';
import { Delaunay } from 'd3-delaunay';
import { geoArea, geoCentroid, geoContains, geoPath, type GeoProjection } from 'd3-geo';
import type { MultiPolygon, Position } from 'geojson';
import type { Pixel } from '../render/paths.js';
import { countriesNear } from './atlas.js';
import {
  positionOf,
  project,
  projectionOf,
  signedArea,
  unproject,
  type Basemap,
  type MapArea,
  type MapPlace,
  type Polygons,
} from './basemap.js';

const { cos, hypot, PI, round, sin, sqrt } = Math;

/** Outlines keep the detail of a map that is this many pixels across. */
const DETAIL = 900;
const MARGIN = 1.08;
/** About 10 km, in radii of the Earth. */
const LEAST_SURROUNDINGS = 0.0016;
/** A country is the region if it holds this share of the stations, and they span this share of it. */
const COUNTRY = { stations: 0.7, spanned: 0.5 };
/** Islands farther than this (2,000 km) from every station are not part of the country's map. */
const OVERSEAS = 0.31;

export interface BasemapSource {
  /** At least one. */
  stations: MapPlace[];
  /** By default the country that the stations span, or else their own surroundings. */
  outline?: MapArea & { districts?: Basemap['districts'] };
}

const centreOf = (coordinates: Position[]) => geoCentroid({ type: 'MultiPoint', coordinates });

/** The atlas winds its rings as spherical geometry needs; an uploaded outline may not. */
const geometryOf = ({ polygons }: MapArea): MultiPolygon => ({
  type: 'MultiPolygon',
  coordinates: polygons,
});

function hullOf(points: Pixel[]): Pixel[] {
  return Array.from(Delaunay.from(points).hull, (i) => points[i]);
}

/** The stations' convex hull, widened by about half of the distance between neighbours. */
function surroundings(places: Position[]): { polygons: Polygons; area: number } {
  const projection = projectionOf(centreOf(places), DETAIL ** 2);
  const points = places.map((place) => project(projection, place));
  const span = max(points, (point) => hypot(...point)) ?? 0;
  const radius = Math.max(LEAST_SURROUNDINGS * DETAIL ** 2, (0.7 * span) / sqrt(points.length));
  const widened = points.flatMap(([x, y]) =>
    range(32).map((i): Pixel => [x + radius * cos((i * PI) / 16), y + radius * sin((i * PI) / 16)]),
  );
  const hull = hullOf(widened);
  return {
    polygons: [[[...hull, hull[0]].map((pixel) => unproject(projection, pixel))]],
    area: Math.abs(signedArea(hull)) / DETAIL ** 4,
  };
}

function spannedCountry(places: Position[], spanned: number): MapArea | null {
  const sampled = places.filter((_, i) => i % Math.ceil(places.length / 40) === 0);
  const homes = sampled.flatMap(([x, y]) =>
    countriesNear([[x, y]], 0).filter((country) => geoContains(geometryOf(country), [x, y])),
  );
  const country = greatest(countriesNear(sampled, OVERSEAS), ({ name }) =>
    sum(homes, (home) => Number(home.name === name)),
  );
  const held = homes.filter(({ name }) => name === country?.name).length;
  if (!country || held < COUNTRY.stations * sampled.length) return null;
  return spanned >= COUNTRY.spanned * geoArea(geometryOf(country)) ? country : null;
}

function chooseRegion(places: Position[], outline?: MapArea): Basemap['region'] {
  if (outline) return { name: outline.name, polygons: outline.polygons, source: 'outline' };
  const { polygons, area } = surroundings(places);
  const country = spannedCountry(places, area);
  return country ? { ...country, source: 'country' } : { name: null, polygons, source: 'stations' };
}

/** Drops points within a pixel of the last one kept, unless nothing of the ring would be left. */
function simplify(ring: Position[], projection: GeoProjection): Position[] {
  let last: Pixel = [Infinity, Infinity];
  const kept = ring.filter((point, i) => {
    const pixel = project(projection, point);
    if (i < ring.length - 1 && hypot(pixel[0] - last[0], pixel[1] - last[1]) < 1) return false;
    last = pixel;
    return true;
  });
  const corners =
    kept.length >= 4
      ? kept
      : [...range(3).map((i) => ring[Math.floor((i * (ring.length - 1)) / 3)]), ring[0]];
  return corners.map((point) => point.slice(0, 2).map((degrees) => round(degrees * 1e4) / 1e4));
}

/** A country's rings within the projection's extent. Each stands alone; lakes are not cut out. */
function cutToView(country: MapArea, projection: GeoProjection): Polygons {
  const rings: Position[][] = [];
  const lineTo = (x: number, y: number) =>
    rings[rings.length - 1].push(unproject(projection, [x, y]));
  const pen = {
    lineTo,
    moveTo: (x: number, y: number) => rings.push([unproject(projection, [x, y])]),
    closePath: () => rings[rings.length - 1].push(rings[rings.length - 1][0]),
    beginPath() {},
    arc() {},
  };
  geoPath(projection, pen)(geometryOf(country));
  return rings.filter((ring) => ring.length >= 4).map((ring) => [simplify(ring, projection)]);
}

/** Chooses the region and cuts what its maps need out of the atlas. Only in Node: call it in a run. */
export function createBasemap({ stations, outline }: BasemapSource): Basemap {
  const places = stations.map(positionOf);
  const region = chooseRegion(places, outline);
  const corners = region.polygons.flatMap(([ring]) => ring);

  const spans = (centre: Position) => {
    const projection = projectionOf(centre);
    const points = corners.map((corner) => project(projection, corner));
    return [0, 1].map((axis) => extent(points, (point) => point[axis]).map(Number));
  };
  const rough = centreOf(corners);
  const [middleX, middleY] = spans(rough).map((ends) => mean(ends) ?? 0);
  const [longitude, latitude] = unproject(projectionOf(rough), [middleX, middleY]);
  const centre: Basemap['centre'] = [longitude, latitude];
  const [across, down] = spans(centre).map(([low, high]) => MARGIN * Math.max(-low, high));
  const reach: Basemap['reach'] = [Math.max(across, 0.85 * down), Math.max(down, 0.6 * across)];

  const scale = DETAIL / (2 * Math.max(...reach));
  const [right, bottom] = reach.map((half) => 1.02 * half * scale);
  const projection = projectionOf(centre, scale).clipExtent([
    [-right, -bottom],
    [right, bottom],
  ]);
  const simplified = <Area extends MapArea>(area: Area): Area => ({
    ...area,
    polygons: area.polygons.map((rings) => rings.map((ring) => simplify(ring, projection))),
  });
  return {
    centre,
    reach,
    region: simplified(region),
    districts: (outline?.districts ?? []).map(simplified),
    land: countriesNear([centre], 1.2 * hypot(...reach))
      .map((country) => ({ name: country.name, polygons: cutToView(country, projection) }))
      .filter(({ polygons }) => polygons.length > 0),
  };
}
