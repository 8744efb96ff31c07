import type { EventTable, Series } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Database, Queries } from '../database.js';
import type { EventSet, Prisma, RunStatus } from '../generated/client.js';
import { loadEventTable } from './event-store.js';
import { loadSeriesValues, type SeriesLabels, type StoredVersion } from './series-store.js';

const unfinished: RunStatus[] = ['queued', 'running'];

export const unfinishedRun = { status: { in: unfinished } } satisfies Prisma.RunWhereInput;

export function isFinished(status: RunStatus): boolean {
  return !unfinished.includes(status);
}

/**
 * Counts from 1 among the unfinished runs of the person who started this one. Starting runs in this
 * order lets nobody's first run wait behind another's many.
 */
export async function findTurn(db: Queries, id: string): Promise<{ id: string; turn: number }> {
  const run = await db.run.findUnique({ where: { id }, select: { createdById: true } });
  const where = { createdById: run?.createdById ?? null, id: { lt: id }, ...unfinishedRun };
  return { id, turn: 1 + (await db.run.count({ where })) };
}

/** One of a run's inputs as it stood when the run was started. */
export interface PinnedInput {
  role: string;
  name: string;
  seriesVersion?: StoredVersion | null;
  seriesLabels?: unknown;
  eventSet?: EventSet | null;
  eventNumbers: number[];
}

async function loadInput(db: Queries, pinned: PinnedInput): Promise<Series | EventTable> {
  const { name, seriesVersion, eventSet } = pinned;
  if (seriesVersion) {
    const labels = pinned.seriesLabels as SeriesLabels;
    return { kind: 'series', name, ...labels, ...(await loadSeriesValues(db, seriesVersion)) };
  }
  if (eventSet) return { ...(await loadEventTable(db, eventSet, pinned.eventNumbers)), name };
  throw new InputError(
    'INPUT_DELETED',
    `"${name}" was deleted before the run began. Import it again and start a new run.`,
  );
}

/** The values of the inputs, by role. */
export async function loadPinnedInputs(db: Queries, all: PinnedInput[]) {
  const inputs: Partial<Record<string, (Series | EventTable)[]>> = {};
  for (const pinned of all) (inputs[pinned.role] ??= []).push(await loadInput(db, pinned));
  return inputs;
}

/** A run's inputs as they stood when it was started: all, or the one at `position`. */
export function loadRunInputs(db: Database, runId: string, position?: number) {
  // One snapshot, or a series deleted halfway would be read as empty.
  return db.$transaction(
    async (snapshot) => {
      const pinned = await snapshot.runInput.findMany({
        where: { runId, position },
        include: { seriesVersion: { omit: { filled: true } }, eventSet: true },
        orderBy: { position: 'asc' },
      });
      return loadPinnedInputs(snapshot, pinned);
    },
    { isolationLevel: 'RepeatableRead' },
  );
}

/** An input by its slot and its place in it. */
export interface InputPlace {
  role: string;
  index: number;
}

const asSource = {
  omit: { filled: true },
  include: { series: { include: { station: true } } },
} satisfies Prisma.SeriesVersionDefaultArgs;

export type RunSource = Prisma.SeriesVersionGetPayload<typeof asSource>;

/** Gives the version of a series that a run read at any place, unless it has been deleted. */
export async function findRunSources(db: Queries, runId: string) {
  const inputs = await db.runInput.findMany({
    where: { runId },
    select: { role: true, seriesVersion: asSource },
    orderBy: { position: 'asc' },
  });
  return ({ role, index }: InputPlace): RunSource | undefined =>
    inputs.filter((input) => input.role === role)[index]?.seriesVersion ?? undefined;
}
