import { bisectLeft } from 'd3-array';
import type { GeoProjection } from 'd3-geo';
import type { ColourScale } from '../chart.js';
import type { Drawing, Shape } from '../drawing.js';
import { formatNumber } from '../format.js';
import { boxPath, contains, type Pixel } from '../render/paths.js';
import {
  positionOf,
  project,
  projectionOf,
  signedArea,
  type Basemap,
  type MapArea,
  type MapPlace,
} from './basemap.js';
import { graticule, LEGEND_WIDTH, mapLegend, scaleBar, type LegendClass } from './furniture.js';
import { createSurface, ringsPath } from './surface.js';

/** Lines over the classes, whose colours are the same in a dark theme. */
const LINE = '#33403f';

/** A class for stations that have no value. */
export type BlankClass = Pick<LegendClass, 'label' | 'colour'>;

export const NO_DATA: BlankClass = { label: 'No data', colour: '#aeb4b8' };

export interface MapLayout {
  basemap: Basemap;
  stations: (MapPlace & { name: string })[];
  /** Of the whole drawing, with its legend. */
  width?: number;
  /** The most that the map may take. */
  height?: number;
}

export interface MapContent extends Pick<Drawing, 'id' | 'title' | 'caption' | 'size'> {
  /** One for each station. Null is "No data"; another class without a value is given as itself. */
  values: (number | BlankClass | null)[];
  /** Its label heads the legend. */
  scale: ColourScale;
  /** The name of each class of the scale; by default its range. */
  classLabels?: string[];
  /** How a tooltip writes a value. */
  formatValue?(value: number): string;
}

/** Edges are split, since they are straight in degrees, and wound so that holes stay open. */
function areaPath(projection: GeoProjection, areas: MapArea[]): string {
  const rings = areas.flatMap(({ polygons }) =>
    polygons.flatMap((polygon) =>
      polygon.map((ring, place) => {
        const pixels = ring.slice(1).flatMap(([x, y], i): Pixel[] => {
          const [east, north] = [((ring[i][0] - x + 540) % 360) - 180, ring[i][1] - y];
          const parts = Math.ceil(Math.hypot(east, north));
          return Array.from({ length: parts }, (_, k) =>
            project(projection, [
              x + east * (1 - (k + 1) / parts),
              y + north * (1 - (k + 1) / parts),
            ]),
          );
        });
        return signedArea(pixels) > 0 === (place === 0) ? pixels : pixels.reverse();
      }),
    ),
  );
  return ringsPath(rings.filter((ring) => ring.length > 0));
}

function legendClasses({ scale: { cuts, colours }, classLabels }: MapContent): LegendClass[] {
  const edge = (i: number) => formatNumber(cuts[i]);
  const classes = colours.map((colour, i) => {
    const range =
      i === 0
        ? `${edge(0)} or less`
        : i === cuts.length
          ? `above ${edge(i - 1)}`
          : `${edge(i - 1)} to ${edge(i)}`;
    return classLabels
      ? { label: classLabels[i], detail: range, colour }
      : { label: range, colour };
  });
  return classes.reverse();
}

/** What lies under and over the surface on every map of a region. */
function layOut({ basemap, stations, width = 860, height = 600 }: MapLayout) {
  const [across, down] = basemap.reach;
  const scale = Math.min((width - LEGEND_WIDTH) / across, height / down) / 2;
  const size = { width: Math.round(2 * across * scale), height: Math.round(2 * down * scale) };
  const projection = projectionOf(basemap.centre, scale, [size.width / 2, size.height / 2]);
  const region = areaPath(projection, [basemap.region]);
  const { lines, labels } = graticule(projection, size);
  const land = areaPath(projection, basemap.land);
  const frame = { x: 0, y: 0, ...size };
  const under: Shape[] = [
    { type: 'rect', ...frame, fill: '#6fa8c4', opacity: 0.2 },
    { type: 'path', d: land, fill: 'paper' },
    { type: 'path', d: land, fill: 'grid', opacity: 0.45 },
  ];
  const over: Shape[] = [
    lines,
    { type: 'path', d: land, stroke: 'muted', strokeWidth: 0.6, opacity: 0.6 },
    { type: 'path', d: areaPath(projection, basemap.districts), stroke: LINE, strokeWidth: 0.5 },
    {
      type: 'path',
      d: region,
      stroke: LINE,
      strokeWidth: 1,
      dashed: basemap.region.source === 'stations',
    },
    ...labels,
    ...scaleBar(projection, size),
    { type: 'rect', ...frame, stroke: 'grid', strokeWidth: 2 },
  ];
  const points = stations.map((station) => project(projection, positionOf(station)));
  return { frame, region, under, over, points, surface: createSurface(points, size) };
}

/** Lays a region out once, and then draws it quickly for one set of values after another. */
export function stationMapper(layout: MapLayout): (content: MapContent) => Drawing {
  const { frame, region, under, over, points, surface } = layOut(layout);
  const radius = points.length > 150 ? 2.75 : 4;

  return (content) => {
    const { values, scale, classLabels, formatValue = formatNumber, ...heading } = content;
    const readings = values.map((value) =>
      value === null || Number.isNaN(value) ? NO_DATA : value,
    );
    const blankLabels = readings.map((reading) =>
      typeof reading === 'number' ? null : reading.label,
    );
    const blanks = [
      ...new Map(
        [...readings, NO_DATA].flatMap((reading) =>
          typeof reading === 'number' ? [] : [[reading.label, reading] as const],
        ),
      ).values(),
    ];

    const numbers = readings.map((reading) => (typeof reading === 'number' ? reading : null));
    const filled = [
      ...[region, ...surface.above(numbers, scale.cuts)].map((d, i) => ({
        d,
        fill: scale.colours[i],
      })),
      ...blanks
        .filter(({ label }) => blankLabels.includes(label))
        .map(({ label, colour }) => ({
          d: surface.nearestTo(blankLabels.map((own) => own === label)),
          fill: colour,
        })),
    ];
    const classes = filled
      .filter(({ d }) => d !== '')
      .map((paint): Shape => ({ type: 'path', ...paint }));

    const markers = readings.flatMap((reading, i): Shape[] => {
      const place = typeof reading === 'number' ? bisectLeft(scale.cuts, reading) : 0;
      const [fill, words] =
        typeof reading === 'number'
          ? [
              scale.colours[place],
              [formatValue(reading), ...(classLabels ? [classLabels[place]] : [])],
            ]
          : [reading.colour, [reading.label]];
      const [x, y] = points[i];
      const tooltip = `${layout.stations[i].name}: ${words.join(', ')}`;
      const halo: Shape = {
        type: 'circle',
        x,
        y,
        radius: radius + 1.5,
        fill: '#ffffff',
        opacity: 0.85,
      };
      return contains(frame, points[i])
        ? [halo, { type: 'circle', x, y, radius, fill, stroke: LINE, strokeWidth: 1, tooltip }]
        : [];
    });

    const legend = mapLegend(scale.label, [...legendClasses(content), ...blanks]);
    return {
      kind: 'drawing',
      ...heading,
      width: frame.width + LEGEND_WIDTH,
      height: Math.max(frame.height, legend.height),
      shapes: [
        {
          type: 'group',
          clip: boxPath(frame),
          shapes: [...under, { type: 'group', clip: region, shapes: classes }, ...over, ...markers],
        },
        { type: 'group', translate: [frame.width + 18, 0], shapes: legend.shapes },
      ],
    };
  };
}

/** Stations on their region, with the classed surface between them. Runs in a browser too. */
export function stationMap({
  basemap,
  stations,
  width,
  height,
  ...content
}: MapLayout & MapContent): Drawing {
  return stationMapper({ basemap, stations, width, height })(content);
}
