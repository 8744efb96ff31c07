import { formatNumber, type Chart, type Layer, type Section, type Table } from '@qanat/figures';
import { parseTime } from '@qanat/hydro';
import { counted, readableTime } from '../study/wording.js';
import { stormTraits, type StormEvent, type StormEvents } from './find-storms.js';

const MOST_PLOTTED = 600;

export const deepestFirst = (events: StormEvent[]) => events.toSorted((a, b) => b.depth - a.depth);

function stormChart({ events }: StormEvents): Chart {
  const plotted = deepestFirst(events).slice(0, MOST_PLOTTED);
  const layer = (name: string, complete: boolean): Layer[] => {
    const storms = plotted.filter((storm) => storm.complete === complete);
    const points: Layer = {
      type: 'points',
      name,
      shape: complete ? 'circle' : 'ring',
      colour: complete ? 'primary' : 'accent',
      size: 2.5,
      x: storms.map(({ start }) => parseTime(start)),
      y: storms.map(({ depth }) => depth),
      labels: storms.map(({ start }) => readableTime(start)),
    };
    return storms.length > 0 ? [points] : [];
  };
  return {
    kind: 'chart',
    id: 'storm-record',
    title: 'The storms in time',
    caption: plotted.length < events.length ? `The ${MOST_PLOTTED} deepest are shown.` : undefined,
    size: 'wide',
    x: { label: 'Time', scale: 'time' },
    y: { label: 'Depth', unit: 'mm', domain: [0, null] },
    layers: [...layer('Storm', true), ...layer('Incomplete storm', false)],
  };
}

function eventsTable({ events }: StormEvents, inSummary: boolean): Table {
  return {
    kind: 'table',
    id: 'storm-events',
    title: 'Storms',
    caption: 'From the deepest down. Start and end are the first and last wet hour.',
    columns: [
      { key: 'start', label: 'Start' },
      { key: 'end', label: 'End' },
      {
        key: 'complete',
        label: 'Complete',
        help: 'A storm that touches a gap is left out of fits.',
      },
      ...stormTraits,
    ],
    rows: deepestFirst(events).map((storm) => ({
      cells: { ...storm },
      tone: storm.complete ? undefined : 'muted',
    })),
    visibleRows: 10,
    inSummary,
  };
}

export function describeStorms({ events, record, rules }: StormEvents): string {
  const count = `${formatNumber(events.length, 'integer')} storm${events.length === 1 ? '' : 's'}`;
  const least = rules.minDepth > 0 ? ` of at least ${formatNumber(rules.minDepth)} mm` : '';
  return (
    `${count}${least} in ${formatNumber(record.observedYears)} years of record, parted by at ` +
    `least ${counted(rules.dryGap, 'dry hour')}.`
  );
}

export function describeStormMethod({ record, rules }: StormEvents): string {
  const least = rules.minDepth > 0 ? ` Storms under ${rules.minDepth} mm were left out.` : '';
  return (
    `In the record "${record.name}" (${record.first} to ${record.last}), an hour with more than ` +
    `${rules.wetAbove} mm was wet, and ${counted(rules.dryGap, 'hour')} or more without a wet one ` +
    'parted two storms. A storm with a missing hour in it, or within that gap on either side, was ' +
    `marked incomplete.${least}`
  );
}

export function stormsSection(storms: StormEvents, inSummary = false): Section {
  return {
    id: 'storms',
    title: 'Storms',
    blocks: [stormChart(storms), eventsTable(storms, inSummary)],
  };
}
