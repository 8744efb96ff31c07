import type { PointsLayer } from '../chart.js';
import type { Box, Frame } from './frame.js';

export type Pixel = [x: number, y: number];

export const pixelsOf = ({ x, y }: { x: number[]; y: (number | null)[] }, frame: Frame) =>
  x.map((value, i): Pixel => [frame.x.toPixel(value), frame.y.toPixel(y[i])]);

export const isPlaced = ([x, y]: Pixel) => !Number.isNaN(x + y);

/** Two decimals are finer than any screen or printer shows. */
export const rounded = (pixels: number) => Math.round(pixels * 100) / 100;

const pair = ([x, y]: Pixel) => `${rounded(x)},${rounded(y)}`;

/** The runs of consecutive items that pass `keep`. */
export function runsOf<Item>(items: Item[], keep: (item: Item) => boolean): Item[][] {
  const runs: Item[][] = [[]];
  for (const item of items) {
    if (keep(item)) runs[runs.length - 1].push(item);
    else if (runs[runs.length - 1].length > 0) runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

/** Of consecutive points in one column of half a pixel, only the ends and the extremes show. */
function visiblePoints(points: Pixel[]): Pixel[] {
  const kept: Pixel[] = [];
  const column = (index: number) => Math.floor(2 * points[index][0]);
  for (let first = 0, next = 1; first < points.length; first = next++) {
    let [low, high] = [first, first];
    for (; next < points.length && column(next) === column(first); next++) {
      if (points[next][1] < points[low][1]) low = next;
      if (points[next][1] > points[high][1]) high = next;
    }
    const indices = new Set([first, Math.min(low, high), Math.max(low, high), next - 1]);
    for (const index of indices) kept.push(points[index]);
  }
  return kept;
}

/** A lone point gets a stroke of no length, which a round cap shows as a dot. */
export const linePath = (points: Pixel[]) =>
  `M${visiblePoints(points).map(pair).join('L')}${points.length === 1 ? 'h0' : ''}`;

export const outlinePath = (points: Pixel[]) => (points.length > 0 ? `${linePath(points)}Z` : '');

export const boxPath = ({ x, y, width, height }: Box) =>
  `M${pair([x, y])}h${rounded(width)}v${rounded(height)}h${rounded(-width)}Z`;

export const boxBetween = ([x1, y1]: Pixel, [x2, y2]: Pixel): Box => ({
  x: Math.min(x1, x2),
  y: Math.min(y1, y2),
  width: Math.abs(x2 - x1),
  height: Math.abs(y2 - y1),
});

export const contains = (box: Box, [x, y]: Pixel, margin = 0.5) =>
  Math.abs(x - box.x - box.width / 2) <= box.width / 2 + margin &&
  Math.abs(y - box.y - box.height / 2) <= box.height / 2 + margin;

export function markerPath(shape: PointsLayer['shape'], [x, y]: Pixel, radius: number): string {
  const r = rounded(shape === 'diamond' ? 1.3 * radius : radius);
  if (shape === 'diamond') return `M${pair([x, y - r])}l${r},${r} ${-r},${r} ${-r},${-r}Z`;
  if (shape === 'cross')
    return `M${pair([x - r, y - r])}l${2 * r},${2 * r}m${-2 * r},0l${2 * r},${-2 * r}`;
  return `M${pair([x - r, y])}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0Z`;
}
