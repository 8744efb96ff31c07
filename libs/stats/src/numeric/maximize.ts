import { clamp } from './clamp.js';

const { abs, max, min, sqrt } = Math;
const { isFinite } = Number;

export interface Derivatives {
  gradient: number[];
  /** Only the lower triangle is read: `hessian[i][j]` with j ≤ i. */
  hessian: number[][];
}

export interface Objective {
  /** −Infinity or NaN where the function is undefined. */
  value(point: number[]): number;
  /** Always asked at the point last passed to `value`. */
  derivatives(point: number[], value: number): Derivatives;
}

/** Equal ends hold a coordinate fixed. */
export type Range = readonly [low: number, high: number];

export interface Maximum {
  point: number[];
  value: number;
  converged: boolean;
}

const MAX_STEPS = 80;
const MAX_HALVINGS = 25;
const LONGEST_STEP = 2;

/** Solves (−H + ridge · |diag H|) d = g on the free coordinates; null unless that is concave. */
function solve({ gradient, hessian }: Derivatives, free: number[], ridge: number): number[] | null {
  const size = free.length;
  const factor: number[] = new Array(size * size);
  const forward: number[] = new Array(size);
  for (let i = 0; i < size; i++) {
    let remainder = gradient[free[i]];
    for (let j = 0; j <= i; j++) {
      let entry = -hessian[free[i]][free[j]];
      if (i === j) entry += ridge * (abs(entry) + 1e-3);
      for (let k = 0; k < j; k++) entry -= factor[i * size + k] * factor[j * size + k];
      if (i === j && !(entry > 0)) return null;
      factor[i * size + j] = i === j ? sqrt(entry) : entry / factor[j * size + j];
      if (j < i) remainder -= factor[i * size + j] * forward[j];
    }
    forward[i] = remainder / factor[i * size + i];
  }
  const direction = gradient.map(() => 0);
  for (let i = size - 1; i >= 0; i--) {
    let remainder = forward[i];
    for (let j = i + 1; j < size; j++) remainder -= factor[j * size + i] * direction[free[j]];
    direction[free[i]] = remainder / factor[i * size + i];
  }
  return direction;
}

/** Newton's direction, damped until it leads uphill and kept from leaving the box at once. */
function uphill(derivatives: Derivatives, point: number[], box: Range[]): number[] | null {
  const leaves = (i: number, move: number) =>
    move > 0 ? point[i] >= box[i][1] : point[i] <= box[i][0];
  let free: number[] = [];
  for (let i = 0; i < point.length; i++) if (!leaves(i, derivatives.gradient[i])) free.push(i);
  for (let ridge = 0; ridge < 1e6;) {
    const direction = solve(derivatives, free, ridge);
    if (direction === null) {
      ridge = max(1e-3, 4 * ridge);
      continue;
    }
    const inside = free.filter((i) => !leaves(i, direction[i]));
    if (inside.length === free.length) return direction;
    free = inside;
  }
  return null;
}

/**
 * A local maximum inside a box, by Newton's method with backtracking. Coordinates should be of
 * order one. It ends after a step that promised a gain of less than `tolerance`.
 */
export function maximize(
  objective: Objective,
  start: number[],
  box: Range[],
  tolerance = 1e-7,
): Maximum {
  let point = start.map((x, i) => clamp(x, box[i][0], box[i][1]));
  let value = objective.value(point);
  for (let step = 0; step < MAX_STEPS && isFinite(value); step++) {
    const derivatives = objective.derivatives(point, value);
    const direction = uphill(derivatives, point, box);
    if (direction === null) break;

    let promised = 0;
    let length = 1;
    for (let i = 0; i < point.length; i++) {
      if (direction[i] === 0) continue;
      promised += direction[i] * derivatives.gradient[i];
      // A hair beyond the wall, so that clamping lands on it exactly.
      const room = abs(box[i][direction[i] > 0 ? 1 : 0] - point[i]) + 1e-12;
      length = min(length, min(room, LONGEST_STEP) / abs(direction[i]));
    }

    const converged = promised < tolerance;
    let improved = false;
    for (let tries = converged ? 1 : MAX_HALVINGS; tries > 0 && !improved; tries--, length /= 2) {
      const trial = point.map((x, i) => clamp(x + length * direction[i], box[i][0], box[i][1]));
      const reached = objective.value(trial);
      improved = reached >= value;
      if (improved) {
        point = trial;
        value = reached;
      }
    }
    if (converged || !improved) return { point, value, converged };
  }
  return { point, value, converged: false };
}
