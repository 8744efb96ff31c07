import { maximize, type Derivatives, type Range } from '../numeric/maximize.js';
import { clamp } from '../numeric/index.js';

type Surface = (x: number, y: number) => number;

const GRID_SHARES = [0.03, 0.15, 0.3, 0.5, 0.7, 0.9];
const DIFFERENCE = 3e-5;

/**
 * Where `f` is greatest in a rectangle, edges included. `f` is never called outside it, and calls
 * with the same y come together, since a change of y may be the costly one.
 */
export function maximizeOnPlane(f: Surface, box: Range[], start = bestOnGrid(f, box)): number[] {
  const objective = {
    value: ([x, y]: number[]) => f(x, y),
    derivatives: (point: number[], value: number) => differentiate(f, box, point, value),
  };
  return maximize(objective, start, box).point;
}

function bestOnGrid(f: Surface, box: Range[]): number[] {
  const [xs, ys] = box.map(([low, high]) => GRID_SHARES.map((share) => low + share * (high - low)));
  let [best, bestValue] = [[xs[0], ys[0]], -Infinity];
  for (const y of ys) {
    for (const x of xs) {
      const value = f(x, y);
      if (value > bestValue) [best, bestValue] = [[x, y], value];
    }
  }
  return best;
}

/** By central differences; at an edge they are taken just inside and carried back to the point. */
function differentiate(f: Surface, box: Range[], point: number[], value: number): Derivatives {
  const h = DIFFERENCE;
  const [x, y] = box.map(([low, high], i) => clamp(point[i], low + h, high - h));
  const [dx, dy] = [point[0] - x, point[1] - y];
  const centre = dx === 0 && dy === 0 ? value : f(x, y);
  const [left, right] = [f(x - h, y), f(x + h, y)];
  const [below, above, corner] = [f(x, y - h), f(x, y + h), f(x + h, y + h)];
  const xx = (left - 2 * centre + right) / (h * h);
  const yy = (below - 2 * centre + above) / (h * h);
  const xy = (corner - right - above + centre) / (h * h);
  return {
    gradient: [
      (right - left) / (2 * h) + xx * dx + xy * dy,
      (above - below) / (2 * h) + xy * dx + yy * dy,
    ],
    hessian: [[xx], [xy, yy]],
  };
}
