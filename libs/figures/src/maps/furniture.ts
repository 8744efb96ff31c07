import { extent, range, ticks, tickStep } from 'd3-array';
import type { GeoProjection } from 'd3-geo';
import type { Shape } from '../drawing.js';
import { formatNumber } from '../format.js';
import type { Size } from '../render/frame.js';
import { contains, linePath, type Pixel } from '../render/paths.js';
import { textWidth, wrap } from '../render/text-fit.js';
import { project, unproject } from './basemap.js';

const EARTH_RADIUS_KM = 6371;
const SMALL_TEXT = 10;

export const LEGEND_WIDTH = 190;

function degrees(value: number, [positive, negative]: string): string {
  const side = value === 0 || Math.abs(value) === 180 ? '' : value > 0 ? positive : negative;
  return `${Number(Math.abs(value).toFixed(3))}°${side}`;
}

/** Meridians and parallels, and their labels along the bottom and left edges. */
export function graticule(
  projection: GeoProjection,
  size: Size,
): { lines: Shape; labels: Shape[] } {
  const { width, height } = size;
  const middle = unproject(projection, [width / 2, height / 2])[0];
  const wrapped = (longitude: number, about: number) =>
    about + ((longitude - about + 540) % 360) - 180;
  const seen = range(9).map((i) =>
    unproject(projection, [((i % 3) * width) / 2, (Math.floor(i / 3) * height) / 2]),
  );
  const [west, east] = extent(seen, ([longitude]) => wrapped(longitude, middle)).map(Number);
  const [south, north] = extent(seen, ([, latitude]) => latitude).map(Number);
  const along = (from: number, to: number) => range(121).map((i) => from + ((to - from) * i) / 120);

  const meridians = ticks(west, east, 4).map((longitude) => ({
    text: degrees(wrapped(longitude, 0), 'EW'),
    points: along(south, north).map((latitude) => project(projection, [longitude, latitude])),
  }));
  const parallels = ticks(south, north, 4).map((latitude) => ({
    text: degrees(latitude, 'NS'),
    points: along(west, east).map((longitude) => project(projection, [longitude, latitude])),
  }));
  const label = (
    { text, points }: (typeof meridians)[number],
    place: (entry: Pixel) => Pixel | null,
  ): Shape[] => {
    const entry = points.find((point) => contains({ x: 0, y: 0, ...size }, point));
    const at = entry && place(entry);
    const style = { size: SMALL_TEXT, fill: 'muted', halo: true } as const;
    return at ? [{ type: 'text', text, x: at[0], y: at[1], ...style }] : [];
  };
  const d = [...meridians, ...parallels]
    .map(({ points }) => linePath(points.filter((_, i) => i % 8 === 0)))
    .join('');
  return {
    lines: { type: 'path', d, stroke: 'muted', strokeWidth: 0.5, opacity: 0.3 },
    labels: [
      ...meridians.flatMap((line) =>
        label(line, ([x, y]) => (y > height - 10 && x < width - 40 ? [x + 3, height - 4] : null)),
      ),
      ...parallels.flatMap((line) =>
        label(line, ([x, y]) => (x < 10 && y > 16 && y < height - 50 ? [4, y - 3] : null)),
      ),
    ],
  };
}

export function scaleBar(projection: GeoProjection, { width, height }: Size): Shape[] {
  const pixelsPerKm = projection.scale() / EARTH_RADIUS_KM;
  const km = tickStep(0, width / pixelsPerKm, 7);
  const [x, y] = [14, height - 26];
  return [
    {
      type: 'path',
      d: `M${x},${y - 4}v4h${(km * pixelsPerKm).toFixed(1)}v-4`,
      stroke: 'ink',
      strokeWidth: 1,
    },
    {
      type: 'text',
      text: `${formatNumber(km)} km`,
      x: x + (km * pixelsPerKm) / 2,
      y: y - 6,
      size: SMALL_TEXT,
      anchor: 'middle',
    },
  ];
}

export interface LegendClass {
  label: string;
  detail?: string;
  colour: `#${string}`;
}

/** A column of swatches under a title, and below them the sign of a station. */
export function mapLegend(
  title: string,
  classes: LegendClass[],
): { shapes: Shape[]; height: number } {
  let y = 0;
  const heading = wrap(title, (line) => textWidth(line, 13) <= LEGEND_WIDTH - 20).map(
    (text): Shape => ({ type: 'text', text, x: 0, y: (y += 16) - 4, bold: true }),
  );
  y += 6;
  const swatches = classes.flatMap(({ label, detail, colour }): Shape[] => {
    const top = y;
    y += detail ? 31 : 22;
    const note: Shape[] = detail
      ? [{ type: 'text', text: detail, x: 26, y: top + 24, size: SMALL_TEXT, fill: 'muted' }]
      : [];
    return [
      {
        type: 'rect',
        x: 0,
        y: top,
        width: 18,
        height: y - top - 5,
        radius: 2,
        fill: colour,
        stroke: 'muted',
        strokeWidth: 0.5,
      },
      { type: 'text', text: label, x: 26, y: top + 12 },
      ...note,
    ];
  });
  const station: Shape[] = [
    { type: 'circle', x: 9, y: y + 10, radius: 4, fill: 'paper', stroke: 'ink', strokeWidth: 1 },
    { type: 'text', text: 'Station', x: 26, y: y + 14 },
  ];
  return { shapes: [...heading, ...swatches, ...station], height: y + 20 };
}
