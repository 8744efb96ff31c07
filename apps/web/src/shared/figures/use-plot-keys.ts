import type { Frame } from '@qanat/figures/render';
import { useRef, type KeyboardEvent } from 'react';
import { keepInside, type PlotGestures } from './use-plot-pointer';

const DIRECTIONS: Partial<Record<string, [across: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Shares of the plot's width or height. */
const STEP = 0.01;
const STEP_WITH_SHIFT = 0.1;

/** The properties of an element whose arrow keys move the picked point, as a drag does. */
export function usePlotKeys(frame: Frame | null, { picked, onPick }: PlotGestures) {
  /** Steps that the point's owner rounded away, such as parts of a month, count towards the next. */
  const lost = useRef({ from: '', steps: 0 });
  if (!frame || !picked || !onPick) return undefined;
  const { plot, x, y } = frame;

  return {
    role: 'application',
    'aria-description': 'The arrow keys move the point, and with Shift they move it further.',
    tabIndex: 0,
    onKeyDown(event: KeyboardEvent) {
      const direction = DIRECTIONS[event.key];
      if (!direction || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const from = [event.key, picked.x, picked.y].join();
      const steps = from === lost.current.from ? lost.current.steps + 1 : 1;
      lost.current = { from, steps };

      const share = steps * (event.shiftKey ? STEP_WITH_SHIFT : STEP);
      const [across, down] = keepInside(plot, [
        x.toPixel(picked.x) + direction[0] * share * plot.width,
        y.toPixel(picked.y) + direction[1] * share * plot.height,
      ]);
      if (direction[0] === 0) onPick(picked.x, y.fromPixel(down));
      else onPick(x.fromPixel(across), picked.y);
    },
  };
}
