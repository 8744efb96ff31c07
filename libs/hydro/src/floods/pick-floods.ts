import { annualMaxima, countPresent, yearStretches, type LeftOutYear } from '../series/index.js';
import { followLimb } from './flood-limits.js';
import type { FlowRecord } from './flow-record.js';
import { highestFirst } from './independent-peaks.js';

export interface AnnualPeaks {
  /** The index of each usable year's flood, in time order. */
  peaks: number[];
  leftOut: LeftOutYear[];
  /** Years whose highest flow belongs to a flood that peaked in a neighbouring year. */
  carriedOver: number[];
  /** Years well observed in which no flood peaked, such as those of a dry river bed. */
  floodless: LeftOutYear[];
}

/** Whether a higher flow lies too near in time, or is reached before the direct runoff is spent. */
function isPartOfHigherFlood(record: FlowRecord, index: number): boolean {
  const flow = record.series.values;
  const reach = Math.max(1, record.separation - 1);
  const from = Math.min(followLimb(record, index, 0), Math.max(0, index - reach));
  const to = Math.max(followLimb(record, index, flow.length - 1), index + reach);
  return (
    flow.subarray(from, index).some((value) => value >= flow[index]) ||
    flow.subarray(index, to + 1).some((value) => value > flow[index])
  );
}

function localPeaks(flow: Float64Array, from: number, to: number): number[] {
  const peaks: number[] = [];
  for (let i = from; i < to; i++) {
    if (flow[i] > 0 && !(flow[i - 1] >= flow[i]) && !(flow[i + 1] > flow[i])) peaks.push(i);
  }
  return peaks;
}

/**
 * The largest flood of each water year. A flood belongs to the year of its peak: a year whose
 * highest flow is only the flank of a neighbour's flood takes its own largest peak instead.
 */
export function annualPeaks(record: FlowRecord, waterYearStart: number): AnnualPeaks {
  const { series } = record;
  const flow = series.values;
  const { maxima, leftOut } = annualMaxima(series, { waterYearStart });
  const highest = new Map(maxima.map(({ waterYear, value }) => [waterYear, value]));
  const independent = new Set(record.peaks);
  // The second test serves steady rivers, whose flow may not fall by a quarter in years.
  const isOwnFlood = (index: number) =>
    independent.has(index) || !isPartOfHigherFlood(record, index);

  const found: AnnualPeaks = { peaks: [], leftOut, carriedOver: [], floodless: [] };
  for (const { year, from, to, expected } of yearStretches(series, waterYearStart)) {
    if (!highest.has(year)) continue;
    const peak = highestFirst(flow, localPeaks(flow, from, to)).find(isOwnFlood);
    if (peak === undefined) {
      const missing = expected - countPresent(flow.subarray(from, to));
      found.floodless.push({ waterYear: year, missing });
      continue;
    }
    found.peaks.push(peak);
    if (flow[peak] !== highest.get(year)) found.carriedOver.push(year);
  }
  return found;
}

/** The independent peaks above a flow, in time order. */
export function peaksOver({ series, peaks }: FlowRecord, threshold: number): number[] {
  return peaks.filter((peak) => series.values[peak] > threshold);
}

/**
 * The threshold that `perYear` peaks exceed in a mean observed year: the highest peak left out.
 * Peaks that tie with the last one wanted are kept. Zero if the record has no peaks to spare.
 */
export function thresholdForRate(record: FlowRecord, perYear: number): number {
  const heights = record.peaks.map((peak) => record.series.values[peak]).sort((a, b) => b - a);
  const wanted = Math.max(1, Math.round(perYear * record.observedYears));
  return heights.find((height) => height < heights[wanted - 1]) ?? 0;
}
