import { HOUR } from '../series/index.js';
import { straightLineBaseflow } from './baseflow.js';
import { floodLimits, type FloodLimits } from './flood-limits.js';
import type { FlowRecord } from './flow-record.js';

export const baseflowMethods = ['lyne-hollick', 'straight-line'] as const;
export type BaseflowMethod = (typeof baseflowMethods)[number];

export interface FloodTraits {
  /** m³/s, baseflow included. */
  peak: number;
  /** Direct runoff, in million m³. */
  volume: number;
  /** Hours from the start to the end. */
  baseTime: number;
  /** Hours from the start to the peak. */
  timeToPeak: number;
}

export interface Flood extends FloodTraits {
  limits: FloodLimits;
  /** False if it touches a gap or an end of the record: its traits are of the part observed. */
  complete: boolean;
  /** From its start to its end. */
  baseflow: Float64Array;
}

/** The area between flow and baseflow by trapezoids, in m³/s × steps. */
function directRunoff(flow: Float64Array, baseflow: Float64Array): number {
  let area = 0;
  for (let i = 1; i < flow.length; i++) {
    area += (flow[i - 1] - baseflow[i - 1] + flow[i] - baseflow[i]) / 2;
  }
  return area;
}

/** The floods that peak at these indices, in time order. */
export function measureFloods(
  record: FlowRecord,
  peaks: number[],
  method: BaseflowMethod = 'lyne-hollick',
): Flood[] {
  const { values } = record.series;
  const stepHours = record.stepLength / HOUR;
  const stepSeconds = record.stepLength / 1000;
  return floodLimits(record, peaks).map((limits) => {
    const { start, peak, end } = limits;
    const flow = values.subarray(start, end + 1);
    const baseflow =
      method === 'straight-line'
        ? straightLineBaseflow(flow)
        : record.baseflow.subarray(start, end + 1);
    return {
      limits,
      peak: values[peak],
      volume: (directRunoff(flow, baseflow) * stepSeconds) / 1e6,
      baseTime: (end - start) * stepHours,
      timeToPeak: (peak - start) * stepHours,
      complete: Number.isFinite(values[start - 1]) && Number.isFinite(values[end + 1]),
      baseflow,
    };
  });
}
