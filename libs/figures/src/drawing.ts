import type { Colour } from './chart.js';

/** `paper` is the background and `grid` the faintest line. */
export type Paint = Colour | 'paper' | 'grid';

interface Painted {
  fill?: Paint;
  stroke?: Paint;
  strokeWidth?: number;
  dashed?: boolean;
  opacity?: number;
  tooltip?: string;
}

export interface PathShape extends Painted {
  type: 'path';
  /** SVG path data. */
  d: string;
}

export interface RectShape extends Painted {
  type: 'rect';
  x: number;
  y: number;
  width: number;
  height: number;
  radius?: number;
}

export interface CircleShape extends Painted {
  type: 'circle';
  x: number;
  y: number;
  radius: number;
}

export interface TextShape {
  type: 'text';
  x: number;
  /** The baseline. */
  y: number;
  text: string;
  size?: number;
  fill?: Paint;
  anchor?: 'start' | 'middle' | 'end';
  bold?: boolean;
  /** Degrees clockwise about (x, y). */
  rotate?: number;
  /** Rims the letters with the background, so that they stay legible over lines. */
  halo?: boolean;
}

export interface GroupShape {
  type: 'group';
  shapes: Shape[];
  translate?: [x: number, y: number];
  /** SVG path data outside which nothing is drawn. */
  clip?: string;
}

export type Shape = PathShape | RectShape | CircleShape | TextShape | GroupShape;

/** A figure already laid out in pixels: a map, a tree, or a chart on its way to SVG or PDF. */
export interface Drawing {
  kind: 'drawing';
  id: string;
  title: string;
  caption?: string;
  width: number;
  height: number;
  shapes: Shape[];
  size?: 'hero' | 'wide' | 'half';
}
