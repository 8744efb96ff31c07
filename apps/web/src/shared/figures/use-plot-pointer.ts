import { contains, type Frame, type Pixel } from '@qanat/figures/render';
import { useState, type PointerEvent } from 'react';

export interface PlotGestures {
  /** Pressing or dragging in the plot reports where, in the units of the data. */
  onPick?: (x: number, y: number) => void;
  /** Where the point that `onPick` moves is now. With it, the arrow keys move the point too. */
  picked?: { x: number; y: number };
  /** Dragging across the plot selects a stretch of x. */
  onSelectRange?: (from: number, to: number) => void;
}

/** A shorter drag is a click that slipped. */
const SHORTEST_SELECTION = 6;

const clamp = (value: number, from: number, length: number) =>
  Math.max(from, Math.min(from + length, value));

export const keepInside = (plot: Frame['plot'], [across, down]: Pixel): Pixel => [
  clamp(across, plot.x, plot.width),
  clamp(down, plot.y, plot.height),
];

function pixelOf(event: PointerEvent): Pixel {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left, event.clientY - top];
}

/** Follows the pointer over a plot: where it is and, during a drag, where it was pressed. */
export function usePlotPointer({ plot, x, y }: Frame, { onPick, onSelectRange }: PlotGestures) {
  const [pointer, setPointer] = useState<Pixel | null>(null);
  const [pressedAt, setPressedAt] = useState<Pixel | null>(null);

  function drag(pixel: Pixel) {
    const inside = keepInside(plot, pixel);
    setPointer(inside);
    onPick?.(x.fromPixel(inside[0]), y.fromPixel(inside[1]));
  }

  function release() {
    setPressedAt(null);
    setPointer(null);
  }

  const handlers = {
    onPointerDown(event: PointerEvent) {
      const pixel = pixelOf(event);
      if (event.button !== 0 || !contains(plot, pixel)) return;
      if (onPick || onSelectRange) {
        event.currentTarget.setPointerCapture(event.pointerId);
        setPressedAt(pixel);
      }
      drag(pixel);
    },
    onPointerMove(event: PointerEvent) {
      const pixel = pixelOf(event);
      if (pressedAt) drag(pixel);
      else setPointer(contains(plot, pixel) ? pixel : null);
    },
    onPointerUp() {
      if (!pressedAt || !pointer) return;
      const [from, to] = [pressedAt[0], pointer[0]].sort((a, b) => a - b);
      if (to - from >= SHORTEST_SELECTION) onSelectRange?.(x.fromPixel(from), x.fromPixel(to));
      release();
    },
    onPointerCancel: release,
    onPointerLeave: release,
  };
  return { pointer, pressedAt, handlers };
}
