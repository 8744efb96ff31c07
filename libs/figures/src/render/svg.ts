import type { Drawing, GroupShape, Paint, Shape, TextShape } from '../drawing.js';
import type { Figure } from '../presentation.js';
import { toDrawing } from './lay-out-chart.js';
import { element, textElement, type Attributes } from './markup.js';
import { resolvePaint, type Role } from './palette.js';
import { rounded } from './paths.js';
import { TEXT_SIZE, textWidth, wrap } from './text-fit.js';

export interface SvgOptions {
  /** Starts the ids of clip paths, which must differ among the pictures of one page. */
  idPrefix: string;
  /** The CSS colour of each role; by default, for white paper. */
  shade?(role: Role): string;
  /** Tooltips go into `data-tooltip` attributes, for a page that shows them itself. */
  scriptedTooltips?: boolean;
}

export const FONT_FAMILY = "Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif";

function geometry(shape: Exclude<Shape, TextShape | GroupShape>): Attributes {
  if (shape.type === 'path') return { d: shape.d };
  const [x, y] = [rounded(shape.x), rounded(shape.y)];
  if (shape.type === 'circle') return { cx: x, cy: y, r: shape.radius };
  return { x, y, width: rounded(shape.width), height: rounded(shape.height), rx: shape.radius };
}

/** Shapes as SVG elements, with all their text escaped. */
export function shapesToSvg(shapes: Shape[], options: SvgOptions): string {
  const { idPrefix, shade, scriptedTooltips } = options;
  const colour = (paint?: Paint) => (paint === undefined ? undefined : resolvePaint(paint, shade));
  let clipCount = 0;

  function drawGroup({ shapes, translate, clip }: GroupShape): string {
    const transform = translate && `translate(${translate.map(rounded).join(' ')})`;
    if (clip === undefined) return element('g', { transform }, shapes.map(draw).join(''));
    const id = `${idPrefix}-clip-${clipCount++}`;
    return (
      element('clipPath', { id }, element('path', { d: clip })) +
      element('g', { transform, 'clip-path': `url(#${id})` }, shapes.map(draw).join(''))
    );
  }

  function drawText(shape: TextShape): string {
    const [x, y] = [rounded(shape.x), rounded(shape.y)];
    return textElement('text', shape.text, {
      x,
      y,
      fill: colour(shape.fill ?? 'ink'),
      'font-size': shape.size ?? TEXT_SIZE,
      'font-weight': shape.bold ? 600 : undefined,
      'text-anchor': shape.anchor,
      transform: shape.rotate ? `rotate(${shape.rotate} ${x} ${y})` : undefined,
      ...(shape.halo && { stroke: colour('paper'), 'stroke-width': 5, 'paint-order': 'stroke' }),
    });
  }

  function draw(shape: Shape): string {
    if (shape.type === 'group') return drawGroup(shape);
    if (shape.type === 'text') return drawText(shape);
    const attributes = {
      ...geometry(shape),
      fill: colour(shape.fill) ?? 'none',
      stroke: colour(shape.stroke),
      'stroke-width': shape.strokeWidth,
      'stroke-dasharray': shape.dashed ? '4 5' : undefined,
      opacity: shape.opacity,
    };
    return scriptedTooltips
      ? element(shape.type, { ...attributes, 'data-tooltip': shape.tooltip })
      : element(shape.type, attributes, textElement('title', shape.tooltip));
  }

  const corners = { 'stroke-linejoin': 'round', 'stroke-linecap': 'round' };
  return element('g', corners, shapes.map(draw).join(''));
}

export function drawingToSvg({ width, height, title, shapes }: Drawing, idPrefix: string): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': title,
    'font-family': FONT_FAMILY,
  };
  return element('svg', attributes, shapesToSvg(shapes, { idPrefix }));
}

const MARGIN = 20;

/** A figure as an SVG file that stands alone: on white, under its title and caption. */
export function figureToSvg(figure: Figure): string {
  const drawing = toDrawing(figure);
  let depth = MARGIN;
  const paragraph = (words: string, size: number, style: Partial<TextShape>) =>
    wrap(words, (line) => textWidth(line, size + 1) <= drawing.width).map((text): Shape => {
      depth += size + 5;
      return { type: 'text', text, x: MARGIN, y: depth - 5, size, ...style };
    });
  const heading = [
    ...paragraph(drawing.title, 15, { bold: true }),
    ...paragraph(drawing.caption ?? '', TEXT_SIZE, { fill: 'muted' }),
  ];
  const top = depth + 10;
  const size = { width: drawing.width + 2 * MARGIN, height: top + drawing.height + MARGIN };
  const shapes: Shape[] = [
    { type: 'rect', x: 0, y: 0, ...size, fill: 'paper' },
    ...heading,
    { type: 'group', translate: [MARGIN, top], shapes: drawing.shapes },
  ];
  return `${drawingToSvg({ ...drawing, ...size, shapes }, 'figure')}\n`;
}
