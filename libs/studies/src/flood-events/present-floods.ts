import {
  formatNumber,
  type Chart,
  type Layer,
  type Section,
  type Table,
  type Widget,
} from '@qanat/figures';
import {
  SPENT_SHARE,
  TROUGH_SHARE,
  monthStart,
  parseTime,
  stepLabel,
  waterYearLabel,
} from '@qanat/hydro';
import { floodTraits, largestFirst, type FloodEvent, type FloodEvents } from './flood-events.js';
import { hydrographChart } from './hydrograph.js';
import { counted, monthName, readableTime } from '../study/wording.js';

const PRINTED_HYDROGRAPHS = 4;

/** The data of the `flood-hydrographs` widget. */
export interface FloodHydrographs {
  /** In time order. */
  events: FloodEvent[];
}

function peakLayer(name: string, shape: 'circle' | 'ring', events: FloodEvent[]): Layer[] {
  if (events.length === 0) return [];
  const x = events.map(({ peakTime }) => parseTime(peakTime));
  const y = events.map(({ peak }) => peak);
  const labels = events.map(({ peakTime }) => readableTime(peakTime));
  return [{ type: 'points', name, shape, x, y, labels, colour: 'accent' }];
}

function leftOutLayer({ leftOutYears, rules, record }: FloodEvents): Layer[] {
  const opening = (year: number) => monthStart(year, rules.waterYearStart, 'gregorian');
  const spans = leftOutYears
    .filter(({ reason }) => reason === 'gaps')
    .map(({ waterYear }): [number, number] => [
      Math.max(opening(waterYear), parseTime(record.first)),
      Math.min(opening(waterYear + 1), parseTime(record.last)),
    ])
    .filter(([from, to]) => from < to);
  return spans.length > 0 ? [{ type: 'spans', name: 'Year left out', spans, colour: 'muted' }] : [];
}

function recordChart(floods: FloodEvents): Chart {
  const { events, overview, threshold } = floods;
  const complete = events.filter((event) => event.complete);
  const incomplete = events.filter((event) => !event.complete);
  const rule: Layer[] =
    threshold === null
      ? []
      : [{ type: 'rule', axis: 'y', at: threshold, name: 'Threshold', colour: 'ink' }];
  return {
    kind: 'chart',
    id: 'flood-record',
    title: 'The record and its floods',
    caption: 'The line follows the highest flow in each short part of the record.',
    size: 'wide',
    x: { label: 'Time', scale: 'time' },
    y: { label: 'Discharge', unit: 'm³/s', domain: [0, null] },
    layers: [
      ...leftOutLayer(floods),
      {
        type: 'line',
        name: 'Discharge',
        x: overview.times,
        y: overview.discharge,
        colour: 'primary',
        width: 1,
      },
      ...rule,
      ...peakLayer('Flood peak', 'circle', complete),
      ...peakLayer('Incomplete flood', 'ring', incomplete),
    ],
  };
}

function eventsTable({ events, rules }: FloodEvents): Table {
  return {
    kind: 'table',
    id: 'flood-events',
    title: 'Floods',
    caption: 'From the highest peak down.',
    columns: [
      { key: 'waterYear', label: 'Water year' },
      { key: 'peakTime', label: 'Peak time' },
      { key: 'start', label: 'Start' },
      { key: 'end', label: 'End' },
      { key: 'complete', label: 'Complete', help: 'A flood cut by a gap is left out of fits.' },
      ...floodTraits,
    ],
    rows: largestFirst(events).map(({ hydrograph, waterYear, ...cells }) => ({
      cells: { ...cells, waterYear: waterYearLabel(waterYear, rules.waterYearStart) },
      ...(cells.complete ? {} : { tone: 'muted' }),
    })),
    visibleRows: 10,
  };
}

/** Which floods were taken, in a sentence. */
function describeFloods({ events, record, threshold, rules }: FloodEvents): string {
  const which =
    threshold === null
      ? `the largest of each water year from ${monthName(rules.waterYearStart)}`
      : `every independent peak above ${formatNumber(threshold)} m³/s`;
  const years = formatNumber(record.observedYears, { decimals: 1 }).replace(/\.0$/, '');
  return `${counted(events.length, 'flood')} in ${years} years of record: ${which}.`;
}

/** How the floods were found and measured, for a report's paragraph on method. */
export function describeFloodMethod({ record, threshold, rules }: FloodEvents): string {
  const picking =
    threshold === null
      ? `The largest flood of each water year (from ${monthName(rules.waterYearStart)}) with at ` +
        'most 10% missing was taken'
      : `Peaks above ${formatNumber(threshold)} m³/s, at least ${counted(rules.separation, 'day')} ` +
        `apart and parted by a fall below ${formatNumber(TROUGH_SHARE, 'percent')} of the ` +
        'smaller, were taken';
  const baseflow =
    rules.baseflow === 'straight-line'
      ? 'a straight line from its start to its end'
      : 'that baseflow';
  return (
    `${picking} from the ${stepLabel(record.step)} record "${record.name}" (${record.first} to ` +
    `${record.last}). Baseflow came from three passes of the Lyne–Hollick filter (daily ` +
    `α = ${rules.alpha}). A flood runs from the foot of its rise until its direct runoff is down ` +
    `to ${formatNumber(SPENT_SHARE, 'percent')} of that at the peak, or until the trough before ` +
    `the next rise. Its volume is the flow above ${baseflow}.`
  );
}

export function presentFloods(floods: FloodEvents): Section {
  const { events } = floods;
  const hydrographs: Widget<FloodHydrographs> = {
    kind: 'widget',
    name: 'flood-hydrographs',
    data: { events },
    fallback: largestFirst(events).slice(0, PRINTED_HYDROGRAPHS).map(hydrographChart),
  };
  return {
    id: 'floods',
    title: 'Floods',
    lead: describeFloods(floods),
    blocks: [recordChart(floods), hydrographs, eventsTable(floods)],
  };
}
