import type { Layer, LineLayer, RuleLayer } from '../chart.js';
import type { TextShape } from '../drawing.js';
import type { Box, Frame } from './frame.js';
import { contains, pixelsOf, type Pixel } from './paths.js';
import { colourOf } from './styles.js';
import { shorten, textWidth } from './text-fit.js';

const SIZE = 11;
const HEIGHT = SIZE + 3;
/** More points than this are a cloud, which a label may cover. */
const MOST_POINTS_SPARED = 500;

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The line's points in view, the nearest to the chosen one first. */
function placesOnLine(layer: LineLayer, frame: Frame): Pixel[] {
  const chosen = layer.label?.at ?? 0;
  return [...pixelsOf(layer, frame).entries()]
    .sort(([a], [b]) => Math.abs(a - chosen) - Math.abs(b - chosen))
    .map(([, pixel]) => pixel)
    .filter((pixel) => contains(frame.plot, pixel));
}

/** Beside an upright rule from the top down; above a level one from the right. */
function placesByRule(layer: RuleLayer, frame: Frame, width: number): Pixel[] {
  const { plot } = frame;
  const [at, right] = [frame[layer.axis].toPixel(layer.at), plot.x + plot.width];
  const onRule: Pixel = layer.axis === 'x' ? [at, plot.y] : [plot.x, at];
  if (!contains(plot, onRule)) return [];
  const beside = at + width < right ? at + width / 2 : at - width / 2;
  const above = at - HEIGHT > plot.y ? at - HEIGHT / 2 - 1 : at + HEIGHT / 2 + 1;
  return [0.5, 1.5, 2.5, 3.5, 4.5].map((step) =>
    layer.axis === 'x' ? [beside, plot.y + step * HEIGHT] : [right - step * width, above],
  );
}

function boxInside(plot: Box, [x, y]: Pixel, width: number): Box {
  return {
    x: Math.max(plot.x, Math.min(plot.x + plot.width - width, x - width / 2)),
    y: Math.max(plot.y, Math.min(plot.y + plot.height - HEIGHT, y - HEIGHT / 2)),
    width,
    height: HEIGHT,
  };
}

/** The labels of lines and rules. Each slides along its line until it hides nothing. */
export function layOutLabels(layers: Layer[], frame: Frame): TextShape[] {
  const taken: Box[] = [];
  const points = layers.flatMap((layer) =>
    layer.type === 'points' && layer.x.length <= MOST_POINTS_SPARED ? pixelsOf(layer, frame) : [],
  );
  return layers.flatMap((layer): TextShape[] => {
    if ((layer.type !== 'line' && layer.type !== 'rule') || !layer.label) return [];
    const whole = typeof layer.label === 'string' ? layer.label : layer.label.text;
    const text = shorten(whole, frame.plot.width - 8, SIZE);
    const width = textWidth(text, SIZE) + 8;
    const places =
      layer.type === 'line' ? placesOnLine(layer, frame) : placesByRule(layer, frame, width);
    const free = places
      .map((place) => boxInside(frame.plot, place, width))
      .filter((candidate) => !taken.some((other) => overlap(candidate, other)));
    const hidesNoPoint = (candidate: Box) => !points.some((at) => contains(candidate, at, 6));
    const box = free.find(hidesNoPoint) ?? free.at(0);
    if (!box) return [];
    taken.push(box);
    const style = { size: SIZE, fill: colourOf(layer), bold: layer.type === 'line', halo: true };
    return [
      { type: 'text', text, x: box.x + width / 2, y: box.y + SIZE, anchor: 'middle', ...style },
    ];
  });
}
