import { Injectable } from '@nestjs/common';
import { Database, eventColumns, loadEvents, type Prisma } from '@qanat/db';
import { tableToCsv } from '@qanat/figures';
import { found, notFound } from '../http/api-error.js';
import { download } from '../http/responses.js';
import { saveEdit } from '../http/revisions.js';
import type { Event, EventSet, EventSetChange, Exclusion } from './event-sets.schemas.js';

@Injectable()
export class EventSetsService {
  constructor(private readonly db: Database) {}

  list(projectId: string): Promise<EventSet[]> {
    return this.find({ projectId });
  }

  async get(projectId: string, id: string): Promise<EventSet> {
    const [set] = await this.find({ projectId, id });
    return found(set, 'event set');
  }

  async rename(projectId: string, id: string, change: EventSetChange): Promise<EventSet> {
    await saveEdit('event set', this.db.eventSet, { projectId, id }, change);
    return this.get(projectId, id);
  }

  async remove(projectId: string, id: string): Promise<void> {
    const { count } = await this.db.eventSet.deleteMany({ where: { projectId, id } });
    if (count === 0) throw notFound('event set');
  }

  async events(projectId: string, id: string): Promise<Event[]> {
    found(await this.db.eventSet.findFirst({ where: { projectId, id } }), 'event set');
    return (await loadEvents(this.db, id)).map((event) => ({
      ...event,
      values: Array.from(event.values, (value) => (Number.isFinite(value) ? value : null)),
    }));
  }

  /** No exclusion restores the event. */
  setExclusion(projectId: string, id: string, number: number, exclusion?: Exclusion) {
    const edit = { exclusion: exclusion?.reason ?? null, revision: exclusion?.revision };
    return saveEdit('event', this.db.event, { number, eventSet: { projectId, id } }, edit);
  }

  async csv(projectId: string, id: string) {
    const set = await this.get(projectId, id);
    const events = await this.events(projectId, id);
    const ifFilled = (key: 'start' | 'end' | 'exclusion') =>
      events.some((event) => event[key] !== null) ? [{ key, label: key }] : [];
    const traits = set.columns.map(({ name, unit }, i) => ({ key: `${i}`, label: name, unit }));
    const text = tableToCsv({
      columns: [...ifFilled('start'), ...ifFilled('end'), ...traits, ...ifFilled('exclusion')],
      rows: events.map(({ values, ...event }) => ({
        cells: { ...event, ...Object.fromEntries(values.entries()) },
      })),
    });
    return download(set.name, 'csv', text);
  }

  private async find(where: Prisma.EventSetWhereInput): Promise<EventSet[]> {
    const sets = await this.db.eventSet.findMany({
      where,
      include: {
        import: { select: { fileName: true } },
        foundBy: { orderBy: { run: { createdAt: 'asc' } }, take: 1 },
      },
      orderBy: { createdAt: 'desc' },
    });
    const tallies = await this.db.event.groupBy({
      by: 'eventSetId',
      where: { eventSet: where },
      _count: { number: true, exclusion: true },
    });
    const counts = new Map(tallies.map((tally) => [tally.eventSetId, tally._count]));
    return sets.map((set) => ({
      ...set,
      columns: eventColumns(set),
      count: counts.get(set.id)?.number ?? 0,
      excludedCount: counts.get(set.id)?.exclusion ?? 0,
      fileName: set.import?.fileName ?? null,
      runId: set.foundBy.at(0)?.runId ?? null,
    }));
  }
}
