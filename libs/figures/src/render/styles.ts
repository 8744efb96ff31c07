import type { CellsLayer, Colour, Layer } from '../chart.js';
import type { PathShape } from '../drawing.js';

export type StyledLayer = Exclude<Layer, CellsLayer>;
export type Style = Omit<PathShape, 'type' | 'd'>;

export const DEFAULT_POINT_RADIUS = 3.5;

const defaultColours: Partial<Record<Layer['type'], Colour>> = { rule: 'muted', spans: 'accent' };

export const colourOf = (layer: StyledLayer): Colour =>
  layer.colour ?? defaultColours[layer.type] ?? 'primary';

/** How a layer is painted, in the plot and in the legend alike. */
export function styleOf(layer: StyledLayer): Style {
  const colour = colourOf(layer);
  const { opacity } = layer;
  switch (layer.type) {
    case 'line':
      return { stroke: colour, strokeWidth: layer.width ?? 1.75, dashed: layer.dashed, opacity };
    case 'rule':
      return { stroke: colour, strokeWidth: 1, dashed: true, opacity };
    case 'boxes':
      return { stroke: colour, strokeWidth: 1.25, opacity };
    case 'bars':
      return { fill: colour, opacity: opacity ?? 0.85 };
    case 'points':
      if (layer.shape === 'ring' || layer.shape === 'cross') {
        return { stroke: colour, strokeWidth: 1.5, opacity };
      }
      return layer.shape === 'diamond'
        ? { fill: colour, stroke: 'paper', strokeWidth: 1, opacity }
        : { fill: colour, opacity: opacity ?? 0.8 };
    default:
      return { fill: colour, opacity: opacity ?? 0.16 };
  }
}
