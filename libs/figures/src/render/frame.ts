import { scaleLinear, scaleLog } from 'd3-scale';
import type { Axis, Chart } from '../chart.js';
import type { TextShape } from '../drawing.js';
import { labelWithUnit } from '../format.js';
import { chartDomains, type Domain } from './domains.js';
import { shorten, TEXT_SIZE, textWidth } from './text-fit.js';
import { chooseTicks, type Tick } from './ticks.js';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

export interface PlacedAxis {
  domain: Domain;
  /** NaN for a value that has no place, such as zero on a log axis. */
  toPixel(value: number | null): number;
  fromPixel(pixel: number): number;
  ticks: Tick[];
  /** The label of a tick, in its place beside the plot. */
  tickText(tick: Tick): TextShape;
  title: TextShape;
}

/** Where a chart's plot lies in a picture, and how its values map to pixels. */
export interface Frame extends Size {
  plot: Box;
  x: PlacedAxis;
  y: PlacedAxis;
}

export const TICK_LENGTH = 4;
const TICK_TEXT = 11;
const TITLE_ROOM = 22;
const TOP = 10;
const RIGHT = 14;
const SLANT = { degrees: -40, sine: 0.65, cosine: 0.77, longestLabel: 110 };
/** Renderers lose precision, or hang on dashes, far outside the picture. */
const FARTHEST_PIXEL = 1e5;

const tickWidth = ({ label }: Tick) => textWidth(label, TICK_TEXT);
const widest = (ticks: Tick[]) => Math.max(0, ...ticks.map(tickWidth));
const cut = (ticks: Tick[], width: number) =>
  ticks.map(({ value, label }) => ({ value, label: shorten(label, width, TICK_TEXT) }));

function createScale(axis: Axis, domain: Domain, pixels: [number, number]) {
  const isLog = axis.scale === 'log';
  const scale = isLog ? scaleLog(domain, pixels) : scaleLinear(domain, pixels);
  const toPixel = (value: number | null) =>
    value == null || Number.isNaN(value) || (isLog && value <= 0)
      ? NaN
      : Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, scale(value)));
  const distance = (a: Tick, b: Tick) => Math.abs(toPixel(a.value) - toPixel(b.value));
  return { domain, toPixel, fromPixel: (pixel: number) => scale.invert(pixel), distance };
}

function horizontalTicks(axis: Axis, domain: Domain, length: number) {
  const { distance } = createScale(axis, domain, [0, length]);
  const most = Math.max(3, Math.min(12, Math.round(length / 75)));
  // Every name is worth showing, on a slant if need be; numbers, such as years, can be thinned.
  const hasNames =
    axis.scale === 'category' && !axis.categories?.every((name) => /^\d+$/.test(name));
  const gap = hasNames ? 4 : 14;
  const apart = (a: Tick, b: Tick) => distance(a, b) >= (tickWidth(a) + tickWidth(b)) / 2 + gap;
  const level = chooseTicks(axis, domain, most, apart);
  if (hasNames) {
    const slanted = chooseTicks(axis, domain, most, (a, b) => distance(a, b) >= 18);
    if (slanted.length > level.length) {
      return { ticks: cut(slanted, SLANT.longestLabel), slanted: true };
    }
  }
  return { ticks: level, slanted: false };
}

function verticalTicks(axis: Axis, domain: Domain, length: number): Tick[] {
  const { distance } = createScale(axis, domain, [length, 0]);
  const gap = axis.scale === 'category' || axis.ticks ? 13 : 22;
  const most = Math.max(3, Math.round(length / 55));
  return chooseTicks(axis, domain, most, (a, b) => distance(a, b) >= gap);
}

/** Moves the middle of something `length` long until all of it lies between 0 and `room`. */
const keepInside = (middle: number, length: number, room: number) =>
  Math.max(length / 2, Math.min(room - length / 2, middle));

function axisTitle(axis: Axis, middle: number, room: number) {
  const text = shorten(labelWithUnit(axis), room);
  const style = { type: 'text', text, anchor: 'middle', fill: 'ink' } as const;
  return { style, along: keepInside(middle, textWidth(text), room) };
}

export function layOutFrame(chart: Chart, { width, height }: Size): Frame {
  const domains = chartDomains(chart);

  // Each axis's labels take room from the other, so x is sized once roughly and once for good.
  const rough = horizontalTicks(chart.x, domains.x, width - 90);
  const { slanted } = rough;
  const labelDepth = TICK_TEXT + (slanted ? widest(rough.ticks) * SLANT.sine : 0);
  const foot = TICK_LENGTH + 5 + labelDepth + (chart.x.label ? TITLE_ROOM : 4);
  const plotHeight = Math.max(10, Math.round(height - TOP - foot));
  const yTicks = cut(verticalTicks(chart.y, domains.y, plotHeight), width / 4);
  const overhang = slanted ? widest(rough.ticks.slice(0, 1)) * SLANT.cosine : 0;
  const left = Math.round(
    Math.max(overhang, (chart.y.label ? TITLE_ROOM : 4) + widest(yTicks) + 8),
  );
  const plot = { x: left, y: TOP, width: Math.max(10, width - left - RIGHT), height: plotHeight };
  const xTicks = slanted ? rough : horizontalTicks(chart.x, domains.x, plot.width);

  const bottom = plot.y + plot.height;
  const x = createScale(chart.x, domains.x, [plot.x, plot.x + plot.width]);
  const y = createScale(chart.y, domains.y, [bottom, plot.y]);
  const xTitle = axisTitle(chart.x, plot.x + plot.width / 2, width);
  const yTitle = axisTitle(chart.y, plot.y + plot.height / 2, height);
  const tickStyle = { type: 'text', size: TICK_TEXT, fill: 'muted' } as const;

  function xTickText(tick: Tick): TextShape {
    const at = x.toPixel(tick.value);
    const text = { ...tickStyle, text: tick.label, y: bottom + TICK_LENGTH + 2 + TICK_TEXT };
    return xTicks.slanted
      ? { ...text, x: at + 3, y: text.y - 3, anchor: 'end', rotate: SLANT.degrees }
      : { ...text, x: keepInside(at, tickWidth(tick), width), anchor: 'middle' };
  }

  function yTickText({ value, label }: Tick): TextShape {
    return { ...tickStyle, text: label, x: plot.x - 7, y: y.toPixel(value) + 4, anchor: 'end' };
  }

  return {
    width,
    height,
    plot,
    x: {
      ...x,
      ticks: xTicks.ticks,
      tickText: xTickText,
      title: { ...xTitle.style, x: xTitle.along, y: height - 5 },
    },
    y: {
      ...y,
      ticks: yTicks,
      tickText: yTickText,
      title: { ...yTitle.style, x: TEXT_SIZE, y: yTitle.along, rotate: -90 },
    },
  };
}
