import { group } from 'd3-array';
import type { ColourScale, Layer } from '../chart.js';
import type { Shape } from '../drawing.js';
import { formatNumber } from '../format.js';
import type { Size } from './frame.js';
import { boxPath, markerPath } from './paths.js';
import { DEFAULT_POINT_RADIUS, styleOf, type StyledLayer } from './styles.js';
import { shorten, textWidth } from './text-fit.js';

/** A name and, in a small picture of its own, what it looks like. */
export interface LegendEntry extends Size {
  name: string;
  shapes: Shape[];
}

const SWATCH = { width: 20, height: 14 };
const CUT_TEXT = 10;
const GAP = { afterSwatch: 6, betweenEntries: 16, betweenRows: 5 };

function swatchPath(layer: StyledLayer): string {
  if (layer.type === 'line' || layer.type === 'rule') return 'M1,7H19';
  if (layer.type === 'boxes') return 'M10,1V4M10,10V13M5,4h10v6h-10Z';
  if (layer.type !== 'points') return boxPath({ x: 1, y: 2, width: 18, height: 10 });
  const radius = Math.max(2.5, Math.min(5, layer.size ?? DEFAULT_POINT_RADIUS));
  return markerPath(layer.shape, [10, 7], radius);
}

/** The classes side by side, with each cut written under the edge where it lies. */
function scaleEntry({ label, cuts, colours }: ColourScale): LegendEntry {
  const texts = cuts.map((cut) => formatNumber(cut));
  const step = Math.ceil(Math.max(18, ...texts.map((text) => textWidth(text, CUT_TEXT) + 5)));
  const shapes = [
    ...colours.map((fill, i): Shape => ({
      type: 'rect',
      x: i * step,
      y: 2,
      width: step,
      height: 10,
      fill,
    })),
    ...texts.map((text, i): Shape => {
      const x = (i + 1) * step;
      return { type: 'text', text, x, y: 24, size: CUT_TEXT, anchor: 'middle', fill: 'muted' };
    }),
  ];
  return { name: label, width: step * colours.length, height: 26, shapes };
}

/** One entry for each name; layers of different types that share a name share a swatch. */
export function legendEntries(layers: Layer[]): LegendEntry[] {
  const styled = layers.filter((layer) => layer.type !== 'cells');
  const named = [...group(styled, (layer) => layer.name)].flatMap(([name, alike]) => {
    const ofEachType = [...group(alike, (layer) => layer.type).values()].map(([first]) => first);
    const shapes = ofEachType.map((layer): Shape => ({
      type: 'path',
      d: swatchPath(layer),
      ...styleOf(layer),
    }));
    return name ? [{ name, ...SWATCH, shapes }] : [];
  });
  const scales = layers.flatMap((layer) =>
    layer.type === 'cells' ? [scaleEntry(layer.scale)] : [],
  );
  return [...scales, ...named];
}

/** The entries in rows no wider than `width`. */
export function layOutLegend(layers: Layer[], width: number): { shapes: Shape[]; height: number } {
  let [x, y, height] = [0, 0, 0];
  const shapes = legendEntries(layers).map((entry): Shape => {
    const indent = entry.width + GAP.afterSwatch;
    const text = shorten(entry.name, width - indent);
    const length = indent + textWidth(text);
    if (x > 0 && x + length > width) [x, y] = [0, height];
    const translate: [number, number] = [x, y];
    x += length + GAP.betweenEntries;
    height = Math.max(height, y + entry.height + GAP.betweenRows);
    const name: Shape = { type: 'text', text, x: indent, y: 11 };
    return { type: 'group', translate, shapes: [...entry.shapes, name] };
  });
  return { shapes, height };
}
