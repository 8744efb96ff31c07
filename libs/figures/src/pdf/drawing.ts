import { Circle, ClipPath, Defs, G, Path, Rect, Svg, Text } from '@react-pdf/renderer';
import { createElement, type ReactElement } from 'react';
import type { Drawing, GroupShape, Paint, Shape, TextShape } from '../drawing.js';
import { printable } from '../render/markup.js';
import { resolvePaint } from '../render/palette.js';
import { TEXT_SIZE } from '../render/text-fit.js';
import { FONT, WIDTH } from './theme.js';

const colour = (paint?: Paint) => (paint === undefined ? undefined : resolvePaint(paint));

function drawText({ x, y, text, size = TEXT_SIZE, fill = 'ink', anchor, bold, rotate }: TextShape) {
  const style = { fontFamily: FONT, fontSize: size, fontWeight: bold ? 700 : 400 };
  const label = createElement(
    Text,
    { x: 0, y: 0, fill: colour(fill), textAnchor: anchor, style },
    printable(text),
  );
  return createElement(G, { transform: `translate(${x}, ${y}) rotate(${rotate ?? 0})` }, label);
}

function drawMark(shape: Exclude<Shape, TextShape | GroupShape>): ReactElement | null {
  const { fill, stroke, strokeWidth = 1, dashed, opacity = 1 } = shape;
  const paint = {
    fill: colour(fill) ?? 'none',
    fillOpacity: opacity,
    ...(stroke !== undefined && {
      stroke: colour(stroke),
      strokeWidth,
      strokeOpacity: opacity,
      strokeLinejoin: 'round' as const,
      ...(dashed && { strokeDasharray: '4,5' }),
    }),
  };
  if (shape.type === 'path') return shape.d ? createElement(Path, { d: shape.d, ...paint }) : null;
  const { x, y } = shape;
  if (shape.type === 'circle')
    return createElement(Circle, { cx: x, cy: y, r: shape.radius, ...paint });
  const { width, height, radius } = shape;
  return createElement(Rect, { x, y, width, height, rx: radius, ry: radius, ...paint });
}

/** The drawing as vector graphics, at up to `largest` points to a pixel. */
export function drawingToPdf({ width, height, shapes }: Drawing, largest: number): ReactElement {
  const clips: ReactElement[] = [];

  function drawGroup({ shapes: members, translate, clip }: GroupShape): ReactElement {
    const id = `clip${clips.length}`;
    if (clip) clips.push(createElement(ClipPath, { id }, createElement(Path, { d: clip })));
    // Members would inherit the clip and apply it again, each in its own coordinates.
    const content = createElement(G, { clipPath: '' }, ...members.map(draw));
    const inner = clip ? createElement(G, { clipPath: `url(#${id})` }, content) : content;
    return translate
      ? createElement(G, { transform: `translate(${translate.join(', ')})` }, inner)
      : inner;
  }

  function draw(shape: Shape): ReactElement | null {
    if (shape.type === 'group') return drawGroup(shape);
    if (shape.type === 'text') return shape.text.trim() ? drawText(shape) : null;
    return drawMark(shape);
  }

  const drawn = shapes.map(draw);
  const scale = Math.min(largest, WIDTH / width);
  const frame = { width: scale * width, height: scale * height, viewBox: `0 0 ${width} ${height}` };
  return createElement(Svg, frame, createElement(Defs, {}, ...clips), ...drawn);
}
