import type { Axis, BarsLayer, BoxesLayer, Chart, Layer } from '../chart.js';

export type Domain = [min: number, max: number];

/** The width of bars or boxes in the units of x: by default, most of the way to the next. */
export function slotWidth(layer: BarsLayer | BoxesLayer): number {
  if (layer.width !== undefined) return layer.width;
  const places = layer.type === 'bars' ? layer.x : layer.boxes.map(({ x }) => x);
  const sorted = Float64Array.from(new Set(places)).sort();
  const gap = sorted.reduce((least, x, i) => Math.min(least, x - sorted[i - 1] || least), Infinity);
  return (Number.isFinite(gap) ? gap : 1) * (layer.type === 'bars' ? 0.8 : 0.6);
}

/** Visits the points that a layer needs in view. A null coordinate asks nothing of its axis. */
function visitExtremes(layer: Layer, visit: (x: number | null, y: number | null) => void): void {
  switch (layer.type) {
    case 'line':
    case 'points':
    case 'polygon':
      return layer.x.forEach((x, i) => visit(x, layer.y[i]));
    case 'band':
      return layer.x.forEach((x, i) => {
        visit(x, layer.lower[i]);
        visit(x, layer.upper[i]);
      });
    case 'bars': {
      const [half, offset] = [slotWidth(layer) / 2, layer.offset ?? 0];
      return layer.x.forEach((x, i) => {
        visit(x + offset - half, 0);
        visit(x + offset + half, layer.y[i]);
      });
    }
    case 'boxes': {
      const half = slotWidth(layer) / 2;
      return layer.boxes.forEach(({ x, low, high }) => {
        visit(x - half, low);
        visit(x + half, high);
      });
    }
    case 'rule':
      return layer.axis === 'x' ? visit(layer.at, null) : visit(null, layer.at);
    case 'spans':
      return layer.spans.flat().forEach((x) => visit(x, null));
    case 'cells':
      layer.xEdges.forEach((x) => visit(x, null));
      return layer.yEdges.forEach((y) => visit(null, y));
  }
}

const isPlottable = (axis: Axis, value: number | null | undefined): value is number =>
  value != null && Number.isFinite(value) && (axis.scale !== 'log' || value > 0);

function include(extent: Domain, axis: Axis, value: number | null): void {
  if (!isPlottable(axis, value)) return;
  if (value < extent[0]) extent[0] = value;
  if (value > extent[1]) extent[1] = value;
}

/** The extent of the data with a margin of `padding` times its length, under the axis's own ends. */
function settle(axis: Axis, extent: Domain, padding: number): Domain {
  const [fixedMin, fixedMax] = (axis.domain ?? []).map((end) =>
    isPlottable(axis, end) ? end : undefined,
  );
  if (axis.scale === 'category' && axis.categories?.length) {
    return [fixedMin ?? -0.5, fixedMax ?? axis.categories.length - 0.5];
  }
  const same = (value: number) => value;
  const [stretch, restore] = axis.scale === 'log' ? [Math.log, Math.exp] : [same, same];
  const [least, most] = extent[0] <= extent[1] ? extent : [1, 1];
  const low = stretch(fixedMin ?? Math.min(least, fixedMax ?? least));
  const high = Math.max(low, stretch(fixedMax ?? most));

  const flat = high - low <= 1e-12 * Math.abs(high);
  const flatMargin = axis.scale === 'time' ? 86_400_000 : Math.abs(high) / 10 || 1;
  const margin = flat ? flatMargin : (high - low) * padding;
  let [min, max] = [restore(low - margin), restore(high + margin)];
  // A quantity that is never negative gets no negative stretch of axis.
  if (least >= 0 && min < 0 && max > 0) min = 0;
  if (fixedMax !== undefined && fixedMax > (fixedMin ?? min)) max = fixedMax;
  return [fixedMin ?? min, max];
}

/** What each axis spans. y follows only the data that the domain of x leaves in view. */
export function chartDomains({ x, y, layers }: Chart): { x: Domain; y: Domain } {
  const xExtent: Domain = [Infinity, -Infinity];
  const yExtent: Domain = [Infinity, -Infinity];
  const [from, to] = [x.domain?.[0] ?? -Infinity, x.domain?.[1] ?? Infinity];
  for (const layer of layers) {
    visitExtremes(layer, (atX, atY) => {
      include(xExtent, x, atX);
      if (atX === null || (atX >= from && atX <= to)) include(yExtent, y, atY);
    });
  }
  const has = (...types: Layer['type'][]) => layers.some(({ type }) => types.includes(type));
  return {
    x: settle(x, xExtent, has('points', 'boxes') && !has('cells') ? 0.03 : 0),
    y: settle(y, yExtent, has('cells') ? 0 : 0.05),
  };
}
