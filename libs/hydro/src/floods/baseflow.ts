import { DAY, unbrokenStretches } from '../series/index.js';

/** The usual Lyne–Hollick parameter for daily flows. */
export const DAILY_ALPHA = 0.925;

/** b[i] = min(x[i], α b[i−1] + (1 − α)(x[i] + x[i−1]) / 2), in place, starting from b = x. */
function filterForward(values: Float64Array, alpha: number): void {
  const weight = (1 - alpha) / 2;
  let previous = values[0];
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    const filtered = alpha * values[i - 1] + weight * (value + previous);
    if (filtered < value) values[i] = filtered;
    previous = value;
  }
}

/**
 * Baseflow by the filter of Lyne and Hollick (1979), run forward, backward and forward over each
 * unbroken stretch. `dailyAlpha` is raised to the step's length in days, so that the filter's
 * memory is the same at any step.
 */
export function lyneHollick(
  flow: Float64Array,
  stepLength: number,
  dailyAlpha = DAILY_ALPHA,
): Float64Array {
  const alpha = dailyAlpha ** (stepLength / DAY);
  const baseflow = flow.slice();
  for (const { from, to } of unbrokenStretches(flow)) {
    const stretch = baseflow.subarray(from, to);
    filterForward(stretch, alpha);
    filterForward(stretch.reverse(), alpha);
    filterForward(stretch.reverse(), alpha);
  }
  return baseflow;
}

/** The line from a hydrograph's first flow to its last, never above the flow itself. */
export function straightLineBaseflow(flow: Float64Array): Float64Array {
  const last = flow.length - 1;
  const slope = last > 0 ? (flow[last] - flow[0]) / last : 0;
  return flow.map((value, i) => Math.min(value, flow[0] + slope * i));
}

/** The share of all observed flow that is baseflow. */
export function baseflowIndex(flow: Float64Array, baseflow: Float64Array): number {
  let [base, total] = [0, 0];
  for (let i = 0; i < flow.length; i++) {
    if (Number.isNaN(flow[i])) continue;
    base += baseflow[i];
    total += flow[i];
  }
  return base / total;
}
