import { HOUR, stepLabel, type Station } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Dataset } from '../dataset.js';
import { enforceLimit } from '../limits.js';
import { describeHeading, matchesName } from '../quantities/headings.js';
import { quantityResolver } from '../quantities/resolve.js';
import { screenValues } from '../quantities/screen.js';
import { parseUnit } from '../quantities/units.js';
import type { Quantity, Readings, RowGroup } from '../readings.js';
import { withoutVariable, type Source } from '../source/source.js';
import { completeStation } from '../table/stations.js';
import { listed, quoted } from '../wording.js';
import { toEvents, type ResolvedGroup } from './events.js';
import { layOut, type SortedRows } from './grid.js';
import { steadyClock, timeOrder } from './order.js';
import { listsOnlyWetSteps, toSeries } from './series.js';
import { findRhythm, type Rhythm } from './step.js';

const stationsOf = (items: { station?: Station }[]): Station[] => [
  ...new Map(
    items.flatMap(({ station }) => (station ? [[station.id, station] as const] : [])),
  ).values(),
];

function chosenGroups({ groups }: Readings, wanted: string | undefined): RowGroup[] {
  const isWanted = ({ station }: RowGroup) =>
    wanted === undefined ||
    (station && (matchesName(station.id, wanted) || matchesName(station.name, wanted)));
  const chosen = groups.filter(isWanted);
  if (chosen.length === 0 && wanted !== undefined) {
    const names = stationsOf(groups).map(({ name }) => quoted(name));
    const cure =
      names.length > 0
        ? `Choose from ${listed(names, 12)}.`
        : 'No column names stations; choose a column instead.';
    throw new InputError('NO_SUCH_STATION', `There is no station ${quoted(wanted)}. ${cure}`, {
      option: 'station',
    });
  }
  const hasValues = ({ values }: { values: Float64Array }) =>
    values.some((value) => !Number.isNaN(value));
  return chosen
    .map((group) => ({ ...group, columns: group.columns.filter(hasValues) }))
    .filter(({ columns }) => columns.length > 0);
}

function sortRows({ times, lines }: Omit<RowGroup, 'columns'>): SortedRows {
  const keys = times ?? lines;
  const order = timeOrder(keys);
  const sorted = keys.map((_, position) => keys[order[position]]);
  return { order, times: sorted, lineAt: (position) => lines[order[position]] };
}

/** The rhythm of each group if the rows are records; null if they are events. */
function findRhythms(
  groups: RowGroup[],
  rows: SortedRows[],
  readings: Readings,
  { options }: Source,
) {
  if (!groups[0].times) {
    if (options.as !== 'series') return null;
    throw new InputError(
      'NO_DATES',
      'No column of dates was found, and a record needs one. Add it, or set the date column.',
      { option: 'dateColumn' },
    );
  }
  if (options.as === 'events' || (readings.shape?.endsWith('events') && options.as !== 'series'))
    return null;
  if (readings.shape === 'daily')
    return rows.map((): Rhythm => ({ step: 'day', calendar: 'gregorian', isRegular: true }));
  const rhythms = rows.map(({ times }, index): Rhythm => {
    const [{ variable, values }, ...others] = groups[index].columns;
    const own = findRhythm(times, readings.resolution, readings.calendar);
    const isRain = (variable ?? options.variable) === 'precipitation' && others.length === 0;
    const isWetList = readings.isDryAfter !== undefined || options.unlisted === 'zero';
    const keepsHours =
      times.every((time) => time % HOUR === 0) &&
      times.some((time) => (time - times[0]) % (6 * HOUR) !== 0);
    const hours = (times[times.length - 1] - times[0]) / HOUR;
    if (
      keepsHours &&
      (isWetList || (isRain && listsOnlyWetSteps(values, hours) && !own.isRegular))
    ) {
      return { step: 'hour', calendar: 'gregorian', isRegular: true };
    }
    return { ...own, isRegular: own.isRegular || isWetList || options.as === 'series' };
  });
  const largest = rows.reduce(
    (best, { times }, index) => (times.length > rows[best].times.length ? index : best),
    0,
  );
  if (!rhythms[largest].isRegular) return null;
  return rhythms.map((own, index) =>
    own.isRegular && rows[index].times.length > 10 ? own : rhythms[largest],
  );
}

function resolveGroups(groups: RowGroup[], isSeries: boolean, source: Source): ResolvedGroup[] {
  // An event has no step over which a rate such as mm/h could be summed.
  const asTrait = (quantity: Quantity) =>
    !isSeries && parseUnit(quantity.unit ?? '')?.per ? { ...quantity, variable: null } : quantity;
  const all = groups.flatMap(({ columns }) => columns);

  const namesStations = isSeries && stationsOf(groups).length > 1;
  const hasOneQuantity = all.every(({ name }) => name === all[0].name);
  // The traits of an event are never all one variable.
  const resolve = quantityResolver(
    isSeries || hasOneQuantity ? source : withoutVariable(source),
    all.map(asTrait),
  );
  const uses = new Map<string, number>();

  return groups.map((group) => {
    if (!isSeries) uses.clear();
    const columns = group.columns.flatMap((column) => {
      const id = namesStations ? group.station?.id : undefined;
      const base = id === undefined ? column.name : hasOneQuantity ? id : `${id} ${column.name}`;
      const use = (uses.get(base) ?? 0) + 1;
      uses.set(base, use);
      const name = use > 1 ? `${base} (${use})` : base;
      if (source.options.overrides?.[name]?.skip) return [];
      const quantity = resolve(asTrait(column), name);
      screenValues(column.values, group.lines, quantity, source.notes);
      return { quantity, values: column.values };
    });
    return { ...group, columns };
  });
}

/** In a wide table whose headings name no variable, they name stations. */
function headingsNameStations({ columns }: RowGroup): boolean {
  const [first] = columns;
  const isAlike =
    columns.length > 1
      ? columns.every(({ unit }) => unit === first.unit)
      : /^\D{0,4}\d{3,}$/.test(first.name);
  return (
    isAlike &&
    columns.every(({ name }) => !/^column \d+$/.test(name) && !describeHeading(name).variable)
  );
}

const noValues = () =>
  new InputError(
    'NO_VALUES',
    'No column holds any values. Check the separator, and that the file was exported whole.',
  );

/** Checks and converts the readings, and lays them out as records or as a table of events. */
export function assemble(
  readings: Readings,
  source: Source,
): Pick<Dataset, 'series' | 'events' | 'stations'> {
  const { notes } = source;
  const raw = chosenGroups(readings, source.options.station);
  if (raw.length === 0) throw noValues();
  if (source.options.station === undefined) {
    const kept = new Set(stationsOf(raw).map(({ id }) => id));
    for (const { id, name } of stationsOf(readings.groups)) {
      if (!kept.has(id))
        notes.gather('EMPTY_STATIONS', name, (names) => `Left out for having no values: ${names}.`);
    }
  }
  if (readings.resolution === 'minute') for (const group of raw) steadyClock(group, notes);
  const rows = raw.map(sortRows);
  const rhythms = findRhythms(raw, rows, readings, source);
  const groups = resolveGroups(raw, rhythms !== null, source);
  if (groups.every(({ columns }) => columns.length === 0)) throw noValues();

  if (!rhythms) {
    const isIrregular = raw[0].times && !readings.shape && !source.options.as;
    notes.understand(
      'Read as',
      `a table of events${isIrregular ? ', since the dates keep no step' : ''}`,
      'as',
    );
    return { series: [], events: toEvents(groups, readings, source), stations: stationsOf(raw) };
  }
  const grids = rows.map((sorted, index) =>
    layOut(sorted, rhythms[index], readings.hasExtraReadings ?? false, notes),
  );
  const emptySteps = grids.map(
    ({ length, steps }, index) => Math.max(0, length - steps.length) * groups[index].columns.length,
  );
  enforceLimit(
    'emptySteps',
    emptySteps.reduce((sum, count) => sum + count),
  );
  notes.understand(
    'Read as',
    `${listed([...new Set(rhythms.map(({ step }) => stepLabel(step)))])} records`,
    'as',
  );

  const series = groups.flatMap(({ columns, station }, index) => {
    const isWide = !station && headingsNameStations(raw[index]);
    return columns.map((column) => {
      const record = toSeries(column, rows[index], grids[index], readings, source);
      const own = isWide ? completeStation({ id: record.name }) : station;
      return own ? { ...record, station: own } : record;
    });
  });
  return { series, events: null, stations: stationsOf(raw) };
}
