import type { Table } from '@qanat/figures';
import {
  classSchemes,
  monthNames,
  monthNumber,
  tallyClasses,
  type RecoveryStep,
} from '@qanat/hydro';
import { listed } from '../../study/index.js';
import {
  indexReader,
  lastReported,
  readingsOf,
  type DroughtEvent,
  type StationDrought,
} from '../result.js';
import { classCells, classColumns } from './region-tables.js';
import {
  classLabel,
  droughtIndexLabel,
  readableMonth,
  TWO_DECIMALS,
  type DroughtReport,
} from './wording.js';

export const droughtTraits = [
  {
    key: 'severity',
    label: 'Severity',
    unit: null,
    format: TWO_DECIMALS,
    help: "The sum of the index's shortfalls below the threshold.",
  },
  { key: 'duration', label: 'Duration', unit: 'months' },
  {
    key: 'interarrival',
    label: 'Inter-arrival time',
    unit: 'months',
    help: "From its start to the next drought's.",
  },
  {
    key: 'intensity',
    label: 'Intensity',
    unit: null,
    format: TWO_DECIMALS,
    help: 'Severity over duration.',
  },
  {
    key: 'peak',
    label: 'Peak',
    unit: null,
    format: TWO_DECIMALS,
    help: 'The largest shortfall of one month.',
  },
] as const;

export const severestFirst = (events: DroughtEvent[]) =>
  events.toSorted((a, b) => b.severity - a.severity);

export function eventsTable({ events }: StationDrought): Table {
  return {
    kind: 'table',
    id: 'drought-events',
    title: 'Droughts',
    caption: 'The most severe first. One that is under way or cut by a gap is left out of fits.',
    columns: [
      { key: 'start', label: 'Start' },
      { key: 'end', label: 'End' },
      { key: 'status', label: 'Status' },
      ...droughtTraits,
    ],
    rows: severestFirst(events).map(({ complete, ongoing, ...cells }) => ({
      cells: { ...cells, status: complete ? 'Complete' : ongoing ? 'Under way' : 'Incomplete' },
      ...(!complete && !ongoing && { tone: 'muted' }),
    })),
    visibleRows: 10,
  };
}

export function latestIndicesTable(
  { result, options }: DroughtReport,
  station: StationDrought,
): Table {
  const last = lastReported(station);
  const scheme = classSchemes[options.classes];
  return {
    kind: 'table',
    id: 'latest-indices',
    title: `Indices in ${readableMonth(last, result.calendar)}`,
    caption: `In ${scheme.label}.`,
    columns: [
      { key: 'index', label: 'Index' },
      { key: 'value', label: 'Value', format: TWO_DECIMALS },
      { key: 'state', label: 'State' },
      {
        key: 'drySeason',
        label: 'Dry season',
        help: 'Calendar months with rain too seldom for an index.',
      },
      { key: 'limited', label: 'Months at the limit' },
    ],
    rows: result.indexKeys.map((key) => {
      const reading = indexReader(station, key)(monthNumber(last));
      const dry = (station.unfitted[key] ?? []).filter(({ reason }) => reason === 'dry-season');
      return {
        cells: {
          index: droughtIndexLabel(key),
          value: typeof reading === 'number' ? reading : null,
          state: classLabel(scheme, reading),
          drySeason: listed(dry.map(({ month }) => monthNames[result.calendar][month - 1])) || null,
          limited: listed(station.limited[key] ?? []) || null,
        },
      };
    }),
    inSummary: true,
  };
}

export function indexClassesTable(
  { result, options }: DroughtReport,
  station: StationDrought,
): Table {
  const scheme = classSchemes[options.classes];
  return {
    kind: 'table',
    id: 'months-in-class',
    title: 'Months in each class',
    caption: `${scheme.label}, over the whole record.`,
    columns: [{ key: 'index', label: 'Index' }, ...classColumns(scheme, 'integer')],
    rows: result.indexKeys.map((key) => ({
      cells: {
        index: droughtIndexLabel(key),
        ...classCells(tallyClasses(scheme, readingsOf(station, key))),
      },
    })),
  };
}

export function recoveryTable(steps: RecoveryStep[]): Table {
  return {
    kind: 'table',
    id: 'recovery',
    title: 'Recovery month by month',
    columns: [
      { key: 'months', label: 'Months ahead' },
      {
        key: 'rain',
        label: 'Rain needed',
        unit: 'mm',
        format: 'integer',
        help: 'Empty where no credible total is enough.',
      },
      { key: 'normal', label: 'Mean rain', unit: 'mm', format: 'integer' },
      { key: 'chance', label: 'Chance', format: 'percent' },
    ],
    rows: steps.map((step) => ({ cells: { ...step } })),
  };
}
