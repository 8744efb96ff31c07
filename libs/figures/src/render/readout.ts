import type { Axis, CellsLayer, Chart, Colour, Layer } from '../chart.js';
import { formatNumber, spaceTimes } from '../format.js';
import type { Frame } from './frame.js';
import type { Pixel } from './paths.js';
import { colourOf } from './styles.js';
import { formatAxisValue } from './ticks.js';

/** What a tooltip says about the mark nearest to the pointer. */
export interface Readout {
  at: Pixel;
  colour: Colour;
  title?: string;
  values: [label: string, value: string][];
}

const REACH = 40;
/** A point wins over a line that passes up to this many pixels nearer. */
const POINT_ADVANTAGE = 10;

function withUnit(axis: Axis, ...values: number[]): string {
  const text = values.map((value) => formatAxisValue(axis, value)).join(' to ');
  return axis.unit ? `${text} ${axis.unit}` : text;
}

function cellReadout(layer: CellsLayer, chart: Chart, frame: Frame, at: Pixel): Readout | null {
  const slot = (edges: number[], value: number) =>
    edges.findIndex((edge, i) => (edge - value) * (edges[i + 1] - value) <= 0);
  const column = slot(layer.xEdges, frame.x.fromPixel(at[0]));
  const row = slot(layer.yEdges, frame.y.fromPixel(at[1]));
  if (column < 0 || row < 0) return null;
  // A stretch of time goes by its start, any other cell by its middle.
  const place = (axis: Axis, edges: number[], i: number) =>
    withUnit(axis, axis.scale === 'time' ? edges[i] : (edges[i] + edges[i + 1]) / 2);
  return {
    at,
    colour: 'ink',
    values: [
      [chart.x.label, place(chart.x, layer.xEdges, column)],
      [chart.y.label, place(chart.y, layer.yEdges, row)],
      [layer.scale.label, formatNumber(layer.values[row][column])],
    ],
  };
}

/** The marks of a layer that can be pointed at; each reaches from `low` to `high`. */
function targetsOf(layer: Layer) {
  if (layer.type === 'line' || layer.type === 'points') {
    return { x: layer.x, low: layer.y, high: layer.y };
  }
  if (layer.type === 'band') return { x: layer.x, low: layer.lower, high: layer.upper };
  if (layer.type === 'bars') return { x: layer.x, low: layer.y.map(() => 0), high: layer.y };
  const boxes = layer.type === 'boxes' ? layer.boxes : [];
  const pick = (key: 'x' | 'low' | 'high') => boxes.map((box) => box[key]);
  return { x: pick('x'), low: pick('low'), high: pick('high') };
}

const advantages: Partial<Record<Layer['type'], number>> = {
  points: POINT_ADVANTAGE,
  band: -POINT_ADVANTAGE,
};

function markReadout(
  layer: Exclude<Layer, CellsLayer>,
  index: number,
  chart: Chart,
  frame: Frame,
): Readout {
  const targets = targetsOf(layer);
  const [x, low, high] = [targets.x[index], targets.low[index] ?? NaN, targets.high[index] ?? NaN];
  const isRange = layer.type === 'band' || layer.type === 'boxes';
  const values: Readout['values'] = [
    [chart.x.label, withUnit(chart.x, x)],
    [chart.y.label, isRange ? withUnit(chart.y, low, high) : withUnit(chart.y, high)],
  ];
  if (layer.type === 'boxes') values.push(['Middle', withUnit(chart.y, layer.boxes[index].median)]);
  const pointLabel = layer.type === 'points' ? layer.labels?.[index] : undefined;
  const lineLabel = layer.type === 'line' ? layer.label?.text : undefined;
  const offset = layer.type === 'bars' ? (layer.offset ?? 0) : 0;
  return {
    at: [frame.x.toPixel(x + offset), frame.y.toPixel(high)],
    colour: colourOf(layer),
    title: pointLabel ? spaceTimes(pointLabel) : [layer.name, lineLabel].filter(Boolean).join(': '),
    values,
  };
}

/** The mark nearest to a pixel, if one is within reach; otherwise the heat-map cell under it. */
export function readOut(chart: Chart, frame: Frame, [px, py]: Pixel): Readout | null {
  const [from, to] = [px - REACH, px + REACH].map(frame.x.fromPixel);
  const [first, last] = frame.x.domain;
  let best: { layer: Exclude<Layer, CellsLayer>; index: number } | undefined;
  let least = REACH;
  for (const layer of chart.layers) {
    if (layer.type === 'cells') continue;
    const { x, low, high } = targetsOf(layer);
    const offset = layer.type === 'bars' ? (layer.offset ?? 0) : 0;
    for (let index = 0; index < x.length; index++) {
      const at = x[index] + offset;
      if (at < from || at > to || at < first || at > last) continue;
      const [a, b] = [frame.y.toPixel(low[index]), frame.y.toPixel(high[index])];
      const dy = Math.max(0, Math.min(a, b) - py, py - Math.max(a, b));
      const distance = Math.hypot(frame.x.toPixel(at) - px, dy) - (advantages[layer.type] ?? 0);
      if (distance <= least) [best, least] = [{ layer, index }, distance];
    }
  }
  const cells = chart.layers.find((layer) => layer.type === 'cells');
  if (cells && least > 0) return cellReadout(cells, chart, frame, [px, py]);
  return best ? markReadout(best.layer, best.index, chart, frame) : null;
}
