import {
  formatNumber,
  shorten,
  textWidth,
  labelWithUnit,
  type Drawing,
  type Shape,
} from '@qanat/figures';
import { quantileOfSorted, sortedCopy } from '@qanat/stats';
import { capitalised } from '../../study/wording.js';
import type { VineChecks, VineResult } from '../result.js';

const { floor, log10, min, sqrt } = Math;

const MOST_VARIABLES = 6;
const GRID = 720;
const GAP = 10;
const [LEFT, TOP, BOTTOM] = [48, 28, 26];
const PADDING = 7;
const KINDS = [
  { key: 'simulated', name: 'Simulated', colour: 'accent' },
  { key: 'observed', name: 'Observed', colour: 'primary' },
] as const;

/** From values to pixels along a panel. A long upper tail is drawn on a square-root scale. */
function scaleOf(values: number[], size: number) {
  const sorted = sortedCopy(values);
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  const isRoot = low >= 0 && high - low > 5 * (quantileOfSorted(sorted, 0.5) - low);
  const warp = isRoot ? sqrt : (value: number) => value;
  const span = warp(high) - warp(low) || 1;
  const place = (value: number) =>
    PADDING + ((size - 2 * PADDING) * (warp(value) - warp(low))) / span;

  const unit = 10 ** floor(log10(high - low || 1));
  const round = isRoot
    ? [0, 0.01, 0.05, 0.1, 0.2, 0.5, 1, 2, 5].map((share) => share * unit)
    : Array.from({ length: 12 }, (_, i) => (floor(low / unit) + i) * unit);
  const ticks: number[] = [];
  for (const tick of round.map((value) => Number(value.toPrecision(10)))) {
    const room = textWidth(formatNumber(tick), 10) + 14;
    const isClear = ticks.length === 0 || place(tick) - place(ticks[ticks.length - 1]) > room;
    if (tick >= low && tick <= high && isClear) ticks.push(tick);
  }
  return { place, ticks, isRoot };
}

type Scale = ReturnType<typeof scaleOf>;

function dots(x: number[], y: number[], across: Scale, up: Scale, size: number): string {
  const spots = x.map(
    (value, i) =>
      `M${(across.place(value) - 1.7).toFixed(1)} ${(size - up.place(y[i])).toFixed(1)}`,
  );
  return [...new Set(spots)].map((spot) => `${spot}a1.7 1.7 0 1 0 0-.01`).join('');
}

export function scatterMatrix(result: VineResult, checks: VineChecks, labels: string[]): Drawing {
  const count = min(labels.length, MOST_VARIABLES);
  const size = (GRID - GAP * (count - 1)) / count;
  const scales = labels.map((_, i) =>
    scaleOf([...checks.observed[i], ...checks.simulated[i]], size),
  );
  const centred = { type: 'text', x: size / 2, anchor: 'middle', size: 12 } as const;
  const tickText = { type: 'text', size: 10, fill: 'muted' } as const;

  function panel(row: number, column: number): Shape[] {
    const [across, up] = [scales[column], scales[row]];
    if (row === column) {
      const name = labelWithUnit({ ...result.columns[row], label: capitalised(labels[row]) });
      const note = across.isRoot ? 'square-root scale' : '';
      return [
        { ...centred, y: size / 2, text: shorten(name, size - 8), bold: true, fill: 'ink' },
        { ...centred, y: size / 2 + 16, text: note, size: 10, fill: 'muted' },
      ];
    }
    if (row < column) {
      const taus = { observed: result.tau, simulated: checks.simulatedTau };
      return KINDS.map(({ key, colour }, i) => ({
        ...centred,
        y: size / 2 + 15 - 20 * i,
        text: `τ = ${formatNumber(taus[key][row][column], { decimals: 2 })}`,
        size: 14,
        fill: colour,
      }));
    }
    const clouds = KINDS.map(({ key, colour }): Shape => {
      const d = dots(checks[key][column], checks[key][row], across, up, size);
      return { type: 'path', d, fill: colour, opacity: 0.6 };
    });
    const below = (row === count - 1 ? across.ticks : []).map((tick): Shape => ({
      ...tickText,
      x: across.place(tick),
      y: size + 14,
      text: formatNumber(tick),
      anchor: 'middle',
    }));
    const beside = (column === 0 ? up.ticks : []).map((tick): Shape => ({
      ...tickText,
      x: -5,
      y: size - up.place(tick) + 3,
      text: formatNumber(tick),
      anchor: 'end',
    }));
    return [...clouds, ...below, ...beside];
  }

  const frame: Shape = { type: 'rect', x: 0, y: 0, width: size, height: size, stroke: 'grid' };
  const panels = Array.from({ length: count * count }, (_, index): Shape => {
    const [row, column] = [floor(index / count), index % count];
    return {
      type: 'group',
      translate: [LEFT + column * (size + GAP), TOP + row * (size + GAP)],
      shapes: [frame, ...panel(row, column)],
    };
  });
  const legend = KINDS.toReversed().flatMap(({ name, colour }, i): Shape[] => [
    { type: 'circle', x: LEFT + 5 + 100 * i, y: 11, radius: 4, fill: colour },
    { type: 'text', x: LEFT + 15 + 100 * i, y: 15, text: name, size: 12, fill: 'ink' },
  ]);
  const which = count < labels.length ? ` The first ${count} variables are shown.` : '';
  return {
    kind: 'drawing',
    id: 'vine-scatter-matrix',
    title: 'Observed against simulated',
    caption:
      `Below the diagonal, ${checks.observed[0].length} of each; above it, Kendall’s τ. Under a ` +
      `good model the two clouds cannot be told apart.${which}`,
    size: 'hero',
    width: LEFT + GRID + 8,
    height: TOP + GRID + BOTTOM,
    shapes: [...legend, ...panels],
  };
}
