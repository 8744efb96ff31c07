import { formatNumber, type Chart } from '@qanat/figures';
import { HOUR, parseTime, type Flood, type FlowRecord } from '@qanat/hydro';
import type { FloodEvent, Hydrograph } from './flood-events.js';
import { readableTime } from '../study/wording.js';

const MARGIN_SHARE = 0.3;
const LEAST_MARGIN_STEPS = 3;
const MOST_PARTS = 80;
/** A neighbouring flood is cut off at this multiple of the peak, or it would dwarf this one. */
const HEADROOM = 1.5;

/** The ends of the window, and the lowest, highest and first missing step of each of its parts. */
function tellingSteps(flow: Float64Array, first: number, last: number): number[] {
  const stride = Math.ceil((last - first + 1) / MOST_PARTS);
  const steps = [first, last];
  for (let from = first; from <= last; from += stride) {
    const part = flow.subarray(from, Math.min(from + stride, last + 1));
    const sorted = part.filter((value) => !Number.isNaN(value)).sort();
    const offsets = [
      part.indexOf(sorted[0]),
      part.indexOf(sorted[sorted.length - 1]),
      part.findIndex(Number.isNaN),
    ];
    steps.push(...offsets.filter((offset) => offset >= 0).map((offset) => from + offset));
  }
  return steps;
}

export function hydrographOf(record: FlowRecord, { limits, baseflow }: Flood): Hydrograph {
  const flow = record.series.values;
  const { start, peak, end } = limits;
  const margin = Math.max(LEAST_MARGIN_STEPS, Math.round(MARGIN_SHARE * (end - start)));
  const window = tellingSteps(
    flow,
    Math.max(0, start - margin),
    Math.min(flow.length - 1, end + margin),
  );
  const steps = [...new Set([...window, start, peak, end])].sort((a, b) => a - b);
  return {
    hours: steps.map((i) => (i - start) * (record.stepLength / HOUR)),
    discharge: steps.map((i) => (Number.isNaN(flow[i]) ? null : flow[i])),
    baseflow: steps.map((i) =>
      i < start || i > end ? null : Math.min(flow[i], Number(baseflow[i - start].toPrecision(5))),
    ),
  };
}

export function hydrographChart(event: FloodEvent): Chart {
  const { hours, discharge, baseflow } = event.hydrograph;
  const start = parseTime(event.start);
  const x = hours.map((hour) => start + Math.round(hour * HOUR));
  const duringFlood = discharge.map((flow, i) => (baseflow[i] === null ? null : flow));
  const ceiling = HEADROOM * event.peak;
  const isDwarfed = discharge.some((flow) => flow !== null && flow > ceiling);
  const volume = `${formatNumber(event.volume)} million m³`;
  return {
    kind: 'chart',
    id: `hydrograph-${event.peakTime.replace(':', '')}`,
    title: `Flood of ${readableTime(event.peakTime)}`,
    caption: event.complete
      ? `The shaded area is its volume, ${volume}.`
      : `This flood touches a gap or an end of the record. Its observed part holds ${volume}.`,
    x: { label: 'Time', scale: 'time' },
    y: { label: 'Discharge', unit: 'm³/s', domain: [0, isDwarfed ? ceiling : null] },
    layers: [
      {
        type: 'band',
        name: 'Direct runoff',
        x,
        lower: baseflow,
        upper: duringFlood,
        colour: 'primary',
        opacity: 0.2,
      },
      { type: 'line', name: 'Discharge', x, y: discharge, colour: 'primary' },
      { type: 'line', name: 'Baseflow', x, y: baseflow, colour: 'ink', dashed: true, width: 1 },
      {
        type: 'points',
        name: 'Peak',
        x: [parseTime(event.peakTime)],
        y: [event.peak],
        labels: [readableTime(event.peakTime)],
        colour: 'accent',
      },
    ],
  };
}
