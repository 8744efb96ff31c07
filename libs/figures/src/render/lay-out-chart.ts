import type { Chart } from '../chart.js';
import type { Drawing, Shape } from '../drawing.js';
import type { Figure } from '../presentation.js';
import { layOutFrame, TICK_LENGTH, type Frame, type Size } from './frame.js';
import { layOutLegend } from './legend.js';
import { layOutMarks } from './marks.js';
import { rounded } from './paths.js';

const chartSizes = {
  hero: { width: 920, height: 540 },
  wide: { width: 920, height: 290 },
  half: { width: 446, height: 360 },
};

/** The size in pixels that suits a chart on a page 920 pixels wide. */
export const chartSize = (chart: Pick<Chart, 'size'>): Size => chartSizes[chart.size ?? 'half'];

/** The values at which the grid has lines. Categories have none. */
export const gridValues = (chart: Chart, frame: Frame, axis: 'x' | 'y'): number[] =>
  chart[axis].scale === 'category' ? [] : frame[axis].ticks.map(({ value }) => value);

function gridShape(chart: Chart, frame: Frame): Shape {
  const { x, y, plot } = frame;
  const lines = [
    ...gridValues(chart, frame, 'x').map(
      (at) => `M${rounded(x.toPixel(at))},${plot.y}v${plot.height}`,
    ),
    ...gridValues(chart, frame, 'y').map(
      (at) => `M${plot.x},${rounded(y.toPixel(at))}h${plot.width}`,
    ),
  ];
  return { type: 'path', d: lines.join(''), stroke: 'grid', strokeWidth: 1 };
}

function axisShapes({ x, y, plot }: Frame): Shape[] {
  const bottom = plot.y + plot.height;
  const ticks = x.ticks.map(
    ({ value }) => `M${rounded(x.toPixel(value))},${bottom}v${TICK_LENGTH}`,
  );
  const d = `M${plot.x},${bottom}h${plot.width}${ticks.join('')}`;
  return [
    { type: 'path', d, stroke: 'muted', strokeWidth: 1 },
    ...x.ticks.map(x.tickText),
    ...y.ticks.map(y.tickText),
    x.title,
    y.title,
  ];
}

/** The chart with its legend and axes as plain shapes; the title and caption are left to the page. */
function layOutChart(chart: Chart, { width, height }: Size = chartSize(chart)): Drawing {
  const legend = layOutLegend(chart.layers, width);
  // A long legend makes the picture taller rather than squeeze the plot.
  const frame = layOutFrame(chart, {
    width,
    height: Math.max(height - legend.height, 0.7 * height),
  });
  const plot = [gridShape(chart, frame), ...axisShapes(frame), ...layOutMarks(chart.layers, frame)];
  const { id, title, caption, size } = chart;
  return {
    kind: 'drawing',
    id,
    title,
    caption,
    size,
    width,
    height: legend.height + frame.height,
    shapes: [...legend.shapes, { type: 'group', translate: [0, legend.height], shapes: plot }],
  };
}

export const toDrawing = (figure: Figure): Drawing =>
  figure.kind === 'chart' ? layOutChart(figure) : figure;
