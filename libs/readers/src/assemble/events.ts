import { DAY, formatTime, waterYearOf, YEAR, type Step } from '@qanat/hydro';
import type { DatasetEvents } from '../dataset.js';
import { enforceLimit } from '../limits.js';
import { toStandardUnit } from '../quantities/convert.js';
import type { Readings, RowGroup } from '../readings.js';
import type { Source } from '../source/source.js';
import { counted } from '../wording.js';
import { timeOrder } from './order.js';
import type { ResolvedColumn } from './series.js';

export type ResolvedGroup = Omit<RowGroup, 'columns'> & { columns: ResolvedColumn[] };

/** Whether some water year has each event to itself, with few years left empty. */
function isOneEachYear(times: number[], { calendar, resolution }: Readings): boolean {
  const span = (times[times.length - 1] - times[0]) / YEAR;
  if (times.length > span + 2) return false;
  return Array.from({ length: 12 }, (_, month) => month + 1).some((start) => {
    const years = new Set(times.map((time) => waterYearOf(time, start, calendar)));
    return years.size === times.length && (resolution === 'year' || years.size >= 0.8 * span);
  });
}

function meanInterarrival(times: number[], readings: Readings, { notes }: Source): number | null {
  if (readings.shape === 'annual events') return 1;
  if (times.length < 2) return null;
  if (isOneEachYear(times, readings)) {
    notes.understand('Time between events', 'one event a year');
    return 1;
  }
  const span = (times[times.length - 1] - times[0]) / YEAR;
  const years =
    readings.resolution === 'year'
      ? (Math.round(span) + 1) / times.length
      : span / (times.length - 1);
  if (years === 0) return null;
  notes.understand(
    'Time between events',
    `${Number(years.toPrecision(3))} years on average, from their dates`,
  );
  return years;
}

function labels(times: number[], { resolution }: Readings): string[] {
  const fine: Step = times.every((time) => time % DAY === 0) ? 'day' : 'hour';
  return times.map((time) =>
    formatTime(time, resolution === 'year' || resolution === 'month' ? resolution : fine),
  );
}

/** One table of all rows: station by station, each in the order of time. */
export function toEvents(
  groups: ResolvedGroup[],
  readings: Readings,
  source: Source,
): DatasetEvents {
  const orders = groups.map(({ times, lines }) => timeOrder(times ?? lines));
  const joined = (of: (group: ResolvedGroup) => Float64Array | null | undefined) =>
    groups.flatMap((group, index) => {
      const values = of(group);
      return Array.from(orders[index], (row) => values?.[row] ?? NaN);
    });
  const quantities = new Map(
    groups.flatMap(({ columns }) => columns.map(({ quantity }) => [quantity.name, quantity])),
  );
  const rowCount = orders.reduce((sum, { length }) => sum + length, 0);
  enforceLimit('values', rowCount * quantities.size);
  for (const { quantity, values } of groups.flatMap(({ columns }) => columns)) {
    toStandardUnit(values, quantity, null, source.notes);
  }

  const starts = groups[0].times && joined(({ times }) => times);
  const ends = groups[0].ends && joined((group) => group.ends);
  const stationCount = new Set(groups.map(({ station }) => station?.id)).size;
  const mixesStations = stationCount > 1 && stationCount <= rowCount / 2;
  if (mixesStations) {
    source.notes.warn(
      'STATIONS_POOLED',
      `The table pools the events of ${counted(stationCount, 'station')}. Choose a station to study its events alone.`,
    );
  }
  return {
    kind: 'events',
    name: source.stem,
    columns: [...quantities.values()].map(({ name, variable, unit }) => ({
      name,
      variable,
      unit,
      values: Float64Array.from(
        joined(({ columns }) => columns.find(({ quantity }) => quantity.name === name)?.values),
      ),
    })),
    starts: starts && labels(starts, readings),
    ends: ends && !ends.some(Number.isNaN) ? labels(ends, readings) : null,
    meanInterarrivalYears:
      starts && groups.length === 1 ? meanInterarrival(starts, readings, source) : null,
    annual: readings.shape === 'annual events',
    stationNames: mixesStations
      ? groups.flatMap(({ station, lines }) => Array.from(lines, () => station?.name ?? ''))
      : null,
  };
}
