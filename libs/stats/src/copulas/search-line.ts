import { clamp, minimizeScalar } from '../numeric/index.js';

const { abs, max, min } = Math;

interface Range {
  low: number;
  high: number;
}

const GRID_STEPS = 10;
const FIRST_STEP = 0.1;
const BESIDE_BOUND = 1e-6;
/** A likelihood that gains less than this by leaving a bound has its maximum on the bound. */
const NO_GAIN = 1e-10;

/** Where `f` is greatest in a range, ends included. A `start` near the answer saves most of the work. */
export function maximizeOnLine(
  f: (x: number) => number,
  range: Range,
  start?: number,
  tolerance = 1e-6,
): number {
  const climbed = start === undefined ? null : climbParabolas(f, range, start, tolerance);
  return climbed ?? scanAndRefine(f, range);
}

/** Moves to the top of the parabola through the last three points; null if that goes astray. */
function climbParabolas(
  f: (x: number) => number,
  { low, high }: Range,
  start: number,
  tolerance: number,
) {
  if (high - low < 2 * FIRST_STEP) return null;
  let oldest = clamp(start - FIRST_STEP, low, high - 2 * FIRST_STEP);
  let older = min(oldest + 2 * FIRST_STEP, high);
  let latest = oldest + FIRST_STEP;
  let fOldest = f(oldest);
  let fOlder = f(older);
  for (let i = 0; i < 15; i++) {
    const fLatest = f(latest);
    const slope = (fLatest - fOlder) / (latest - older);
    const curvature = (slope - (fOlder - fOldest) / (older - oldest)) / (latest - oldest);
    let top = (latest + older) / 2 - slope / (2 * curvature);
    if (!(curvature < -1e-3 && top > low && top < high)) {
      const bound = (curvature < 0 ? top > latest : slope > 0) ? high : low;
      const inward = bound + (bound === low ? BESIDE_BOUND : -BESIDE_BOUND);
      const fBound = bound === oldest ? fOldest : f(bound);
      if (!(fBound >= max(fOldest, fOlder, fLatest)) || latest === inward) return null;
      if (f(inward) < fBound + NO_GAIN) return bound;
      top = inward;
    } else if (i > 1 && abs(top - latest) < tolerance) return top;
    oldest = older;
    fOldest = fOlder;
    older = latest;
    fOlder = fLatest;
    latest = top;
  }
  return null;
}

function scanAndRefine(f: (x: number) => number, { low, high }: Range): number {
  const step = (high - low) / GRID_STEPS;
  let [best, fBest] = [low, f(low)];
  for (let i = 1; i <= GRID_STEPS; i++) {
    const x = i === GRID_STEPS ? high : low + i * step;
    const value = f(x);
    if (value > fBest + NO_GAIN) [best, fBest] = [x, value];
  }
  if (best === low || best === high) {
    const inward = best + (best === low ? step : -step) * 1e-6;
    if (f(inward) < fBest - NO_GAIN) return best;
  }
  const refined = minimizeScalar((x) => -f(x), max(low, best - step), min(high, best + step), 1e-7);
  return -refined.value > fBest + NO_GAIN ? refined.x : best;
}
