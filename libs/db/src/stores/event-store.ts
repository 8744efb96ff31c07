import type { EventColumn, EventTable } from '@qanat/hydro';
import { createHash } from 'node:crypto';
import { lockUntilCommit, toJson, type Queries } from '../database.js';
import type { EventSet } from '../generated/client.js';
import { packNumbers, unpackNumbers } from './packing.js';

export type EventColumnHeader = Omit<EventColumn, 'values'>;

export interface NewEventSet {
  projectId: string;
  table: EventTable;
  /** For each event, why it is left out of fits, or null. */
  exclusions?: (string | null)[];
  importId?: string | null;
  seriesId?: string | null;
}

/** Stores the events, unless the project holds the very same already. Returns the set's id. */
export async function saveEventSet(
  transaction: Queries,
  { projectId, table, exclusions = [], importId = null, seriesId = null }: NewEventSet,
): Promise<string> {
  const { name, starts, ends, meanInterarrivalYears } = table;
  const columns = table.columns.map(({ name, unit }) => ({ name, unit }));
  const events = Array.from(table.columns[0].values, (_, index) => ({
    number: index + 1,
    start: starts?.[index] ?? null,
    end: ends?.[index] ?? null,
    values: packNumbers(Float64Array.from(table.columns, (column) => column.values[index])),
    exclusion: exclusions[index] ?? null,
  }));

  const hash = createHash('sha256').update(
    JSON.stringify([name, seriesId, columns, starts, ends, meanInterarrivalYears, exclusions]),
  );
  for (const event of events) hash.update(event.values);
  const fingerprint = hash.digest('hex');

  await lockUntilCommit(transaction, `event set ${projectId} ${fingerprint}`);
  const known = await transaction.eventSet.findFirst({ where: { projectId, fingerprint } });
  if (known) return known.id;

  const header = { name, columns: toJson(columns), meanInterarrivalYears, fingerprint };
  const { id } = await transaction.eventSet.create({
    data: { ...header, projectId, importId, seriesId },
  });
  await transaction.event.createMany({
    data: events.map((event) => ({ ...event, eventSetId: id })),
  });
  return id;
}

export function eventColumns(set: Pick<EventSet, 'columns'>): EventColumnHeader[] {
  return set.columns as EventColumnHeader[];
}

export async function loadEvents(db: Queries, eventSetId: string) {
  const events = await db.event.findMany({ where: { eventSetId }, orderBy: { number: 'asc' } });
  return events.map((event) => ({ ...event, values: unpackNumbers(event.values) }));
}

/** The events with the given numbers. Those left out still count in the mean interarrival time. */
export async function loadEventTable(
  db: Queries,
  set: EventSet,
  numbers: number[],
): Promise<EventTable> {
  const wanted = new Set(numbers);
  const events = (await loadEvents(db, set.id)).filter((event) => wanted.has(event.number));
  const times = (key: 'start' | 'end') => {
    const all = events.map((event) => event[key]);
    return all.every((time) => time !== null) ? all : null;
  };
  return {
    kind: 'events',
    name: set.name,
    columns: eventColumns(set).map((column, index) => ({
      ...column,
      values: Float64Array.from(events, (event) => event.values[index]),
    })),
    starts: times('start'),
    ends: times('end'),
    meanInterarrivalYears: set.meanInterarrivalYears,
  };
}
