import { bisectLeft } from 'd3-array';
import type { BandLayer, BarsLayer, BoxesLayer, CellsLayer, Layer, PointsLayer } from '../chart.js';
import type { PathShape, Shape } from '../drawing.js';
import { slotWidth } from './domains.js';
import type { Frame } from './frame.js';
import { spaceTimes } from '../format.js';
import { layOutLabels } from './labels.js';
import {
  boxBetween,
  boxPath,
  contains,
  isPlaced,
  linePath,
  markerPath,
  outlinePath,
  pixelsOf,
  runsOf,
  type Pixel,
} from './paths.js';
import { colourOf, DEFAULT_POINT_RADIUS, styleOf, type Style } from './styles.js';

/** Beyond this, points are merged into one shape and lose their tooltips. */
const MOST_SEPARATE_POINTS = 2000;
const WIDEST_BOX = 48;

const path = (d: string, style: Style): PathShape => ({ type: 'path', d, ...style });

/** Like `toPixel`, but what a log axis cannot show rests on the floor of the plot. */
function floored({ y, plot }: Frame, value: number | null): number {
  const pixel = y.toPixel(value);
  return value !== null && value <= 0 && Number.isNaN(pixel) ? plot.y + plot.height : pixel;
}

function pointShapes(layer: PointsLayer, frame: Frame): Shape[] {
  const style = styleOf(layer);
  const marker = (at: Pixel) => markerPath(layer.shape, at, layer.size ?? DEFAULT_POINT_RADIUS);
  const pixels = pixelsOf(layer, frame);
  const inView = (at: Pixel) => contains(frame.plot, at);
  if (pixels.length <= MOST_SEPARATE_POINTS) {
    return pixels.flatMap((at, i) =>
      inView(at)
        ? [
            path(marker(at), {
              ...style,
              tooltip: layer.labels?.[i] && spaceTimes(layer.labels[i]),
            }),
          ]
        : [],
    );
  }
  const markers = pixels.filter(inView).map(([x, y]) => marker([Math.round(x), Math.round(y)]));
  return [path([...new Set(markers)].join(''), style)];
}

function bandPath(layer: BandLayer, frame: Frame): string {
  const edges = layer.x.map((value, i): [Pixel, Pixel] => {
    const x = frame.x.toPixel(value);
    return [
      [x, floored(frame, layer.lower[i])],
      [x, floored(frame, layer.upper[i])],
    ];
  });
  return runsOf(edges, (edge) => edge.every(isPlaced))
    .map((run) => [...run.map(([, upper]) => upper), ...run.map(([lower]) => lower).reverse()])
    .map(outlinePath)
    .join('');
}

/** A box that stays visible however narrow it is. */
function slimBoxPath(from: Pixel, to: Pixel): string {
  if (!isPlaced(from) || !isPlaced(to)) return '';
  const box = boxBetween(from, to);
  return boxPath({ ...box, width: Math.max(0.75, box.width) });
}

function barsPath(layer: BarsLayer, frame: Frame): string {
  const [half, offset] = [slotWidth(layer) / 2, layer.offset ?? 0];
  const bars = layer.x.map((x, i) =>
    slimBoxPath(
      [frame.x.toPixel(x + offset - half), floored(frame, 0)],
      [frame.x.toPixel(x + offset + half), frame.y.toPixel(layer.y[i])],
    ),
  );
  return bars.join('');
}

function boxShapes(layer: BoxesLayer, frame: Frame): Shape[] {
  const [style, fill, width] = [styleOf(layer), colourOf(layer), slotWidth(layer)];
  return layer.boxes.flatMap((box) => {
    const x = frame.x.toPixel(box.x);
    const [low, median, high] = [box.low, box.median, box.high].map((at) => floored(frame, at));
    if (Number.isNaN(x + low + median + high)) return [];
    const half = Math.min(WIDEST_BOX / 2, frame.x.toPixel(box.x + width / 2) - x);
    const across = (y: number, reach: number) =>
      linePath([
        [x - reach, y],
        [x + reach, y],
      ]);
    const upright = (from: number, to: number) =>
      linePath([
        [x, from],
        [x, to],
      ]);
    const caps = across(low, Math.min(4, half)) + across(high, Math.min(4, half));
    const [q1, q3] = [box.q1, box.q3].map((at) => floored(frame, at ?? null));
    if (Number.isNaN(q1 + q3)) {
      const dot = markerPath('circle', [x, median], DEFAULT_POINT_RADIUS);
      return [path(upright(low, high) + caps, style), path(dot, { fill, opacity: layer.opacity })];
    }
    const body = boxPath(boxBetween([x - half, q1], [x + half, q3]));
    return [
      path(body, { fill, opacity: 0.2 }),
      path(body + upright(low, q1) + upright(q3, high) + caps, style),
      path(across(median, half), { ...style, strokeWidth: 2 }),
    ];
  });
}

/** One path for each class. Edges fall on whole pixels, which leaves no seams between cells. */
function cellShapes({ xEdges, yEdges, values, scale }: CellsLayer, frame: Frame): Shape[] {
  const xs = xEdges.map((edge) => Math.round(frame.x.toPixel(edge)));
  const ys = yEdges.map((edge) => Math.round(frame.y.toPixel(edge)));
  const paths = scale.colours.map(() => '');
  const classOf = (value: number | null) =>
    value === null || Number.isNaN(value) ? -1 : bisectLeft(scale.cuts, value);
  values.forEach((row, r) => {
    if (ys[r] === ys[r + 1]) return;
    const classes = row.map(classOf);
    for (let first = 0, next = 1; first < row.length; first = next++) {
      while (classes[next] === classes[first]) next++;
      const box = boxBetween([xs[first], ys[r]], [xs[next], ys[r + 1]]);
      if (classes[first] in paths && box.width * box.height > 0)
        paths[classes[first]] += boxPath(box);
    }
  });
  return paths.map((d, i) => path(d, { fill: scale.colours[i] }));
}

function layerShapes(layer: Layer, frame: Frame): Shape[] {
  if (layer.type === 'cells') return cellShapes(layer, frame);
  const { x, plot } = frame;
  const [top, bottom] = [plot.y, plot.y + plot.height];
  const single = (d: string) => [path(d, styleOf(layer))];
  switch (layer.type) {
    case 'points':
      return pointShapes(layer, frame);
    case 'boxes':
      return boxShapes(layer, frame);
    case 'line':
      return single(runsOf(pixelsOf(layer, frame), isPlaced).map(linePath).join(''));
    case 'polygon':
      return single(outlinePath(pixelsOf(layer, frame).filter(isPlaced)));
    case 'band':
      return single(bandPath(layer, frame));
    case 'bars':
      return single(barsPath(layer, frame));
    case 'spans':
      return single(
        layer.spans
          .map(([from, to]) => slimBoxPath([x.toPixel(from), top], [x.toPixel(to), bottom]))
          .join(''),
      );
    case 'rule': {
      const at = frame[layer.axis].toPixel(layer.at);
      const ends: Pixel[] =
        layer.axis === 'x'
          ? [
              [at, top],
              [at, bottom],
            ]
          : [
              [plot.x, at],
              [plot.x + plot.width, at],
            ];
      return Number.isNaN(at) ? [] : single(linePath(ends));
    }
  }
}

/** The layers in pixels, with their labels on top. */
export function layOutMarks(layers: Layer[], frame: Frame): Shape[] {
  // The extra pixel keeps the whole width of a line that runs along the edge.
  const { x, y, width, height } = frame.plot;
  const clip = boxPath({ x: x - 1, y: y - 1, width: width + 2, height: height + 2 });
  const marks = layers.map((layer): Shape => {
    const shapes = layerShapes(layer, frame).filter((shape) => !('d' in shape) || shape.d !== '');
    // A point on the edge of the plot is drawn whole.
    return layer.type === 'points' ? { type: 'group', shapes } : { type: 'group', shapes, clip };
  });
  return [...marks, ...layOutLabels(layers, frame)];
}
