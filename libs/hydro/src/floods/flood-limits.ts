import type { FlowRecord } from './flow-record.js';

/** A flood is over once its direct runoff is down to this share of that at the peak. */
export const SPENT_SHARE = 0.05;
/** Below this share it is also over at a trough, if the river then rises by `FRESH_RISE`. */
const WANING_SHARE = 0.2;
/** Large enough that the jitter of a gauge does not pass for new runoff. */
const FRESH_RISE = 1.1;
/** A climb slower than this share of the rising limb's mean slope is not yet the flood. */
const CREEP_SHARE = 0.1;

/** Indices into the record. */
export interface FloodLimits {
  start: number;
  peak: number;
  end: number;
}

/** The first of the lowest steps on the way from a peak to `bound`, or to a higher flow. */
function troughToward(flow: Float64Array, peak: number, bound: number): number {
  const direction = Math.sign(bound - peak);
  let trough = peak;
  for (let i = peak; i !== bound && !(flow[i] > flow[peak]);) {
    i += direction;
    if (flow[i] < flow[trough]) trough = i;
  }
  return trough;
}

/** Follows one limb of a hydrograph from its peak until the flood is over, a gap or `bound`. */
export function followLimb({ series, baseflow }: FlowRecord, peak: number, bound: number): number {
  const flow = series.values;
  const direction = Math.sign(bound - peak);
  const direct = (i: number) => flow[i] - baseflow[i];
  const peakDirect = direct(peak);
  let trough = peak;
  let i = peak;
  while (i !== bound && !Number.isNaN(flow[i + direction])) {
    i += direction;
    if (flow[i] < flow[trough]) trough = i;
    if (direct(i) <= SPENT_SHARE * peakDirect) break;
    const waning = direct(trough) <= WANING_SHARE * peakDirect;
    if (waning && flow[i] > FRESH_RISE * flow[trough]) return trough;
  }
  return i;
}

/** Goes on down the rising limb from `index` to where it flattens out. */
function footOfRise(flow: Float64Array, peak: number, index: number, bound: number): number {
  const creep = (CREEP_SHARE * (flow[peak] - flow[index])) / (peak - index);
  while (index > bound && flow[index] - flow[index - 1] > creep) index--;
  return index;
}

/**
 * Where the floods with these peaks start and end. None reaches past the trough that parts it from
 * the next independent peak, picked or not. So floods never overlap, and a flood has the same
 * limits under any threshold.
 */
export function floodLimits(record: FlowRecord, picked: number[]): FloodLimits[] {
  const flow = record.series.values;
  const isPicked = new Set(picked);
  const peaks = [...new Set([...record.peaks, ...picked])].sort((a, b) => a - b);
  return peaks.flatMap((peak, k) => {
    if (!isPicked.has(peak)) return [];
    const earliest = troughToward(flow, peak, peaks[k - 1] ?? 0);
    const latest = troughToward(flow, peak, peaks[k + 1] ?? flow.length - 1);
    const start = footOfRise(flow, peak, followLimb(record, peak, earliest), earliest);
    return { start, peak, end: followLimb(record, peak, latest) };
  });
}
