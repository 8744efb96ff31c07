import { discardedImport, toJson, unfinishedRun, type Database, type Prisma } from '@qanat/db';
import { readLimits, tooLargeForMemory } from '@qanat/readers';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Logger } from 'pino';
import type { ImportNews, ImportTask, Refusal } from './import-thread.js';

const HEARTBEAT_MS = 400;
const MOST_ATTEMPTS = 3;

export interface ImportEnvironment {
  db: Database;
  databaseUrl: string;
  logger: Logger;
  /** Aborts when the worker shuts down. */
  stopping: AbortSignal;
}

const gaveUp: Refusal = {
  code: 'INTERNAL_ERROR',
  message:
    "The import met a fault, or its worker kept stopping. Import the file again; if that fails too, the details are in the portal's log.",
};

/** Resolves to whether this attempt still holds the import. */
type Write = (data: Prisma.ImportUpdateManyMutationInput) => Promise<boolean>;

/** Ending the thread closes its connection, which undoes all that it has not committed. */
async function runInThread(task: ImportTask, write: Write, stopping: AbortSignal) {
  const thread = new Worker(new URL('import-thread.js', import.meta.url), {
    workerData: task,
    resourceLimits: { maxOldGenerationSizeMb: readLimits.memoryMb },
  });
  let latest = { progress: 0, progressLabel: 'Unpacking the file' };
  let refusal: Refusal | undefined;
  thread.on('message', (news: ImportNews) => {
    if ('refusal' in news) refusal = news.refusal;
    else latest = news;
  });

  let hasEnded = false;
  async function beat() {
    while (!hasEnded) {
      const wanted = await write(latest).catch(() => true);
      if (!wanted || stopping.aborted) await thread.terminate();
      await sleep(HEARTBEAT_MS);
    }
  }
  void beat();
  await once(thread, 'exit').finally(() => (hasEnded = true));
  return refusal;
}

/** Reads and stores a queued file. Safe to call twice. */
export async function processImport(environment: ImportEnvironment, id: string): Promise<void> {
  const { db, databaseUrl, logger, stopping } = environment;
  const [claimed] = await db.import.updateManyAndReturn({
    where: { id, ...unfinishedRun },
    data: { status: 'running', attempt: { increment: 1 } },
    select: { attempt: true },
  });
  if (!claimed) return;
  const { attempt } = claimed;
  const write: Write = async (data) =>
    (await db.import.updateMany({ where: { id, attempt, status: 'running' }, data })).count > 0;

  function explain(err: NodeJS.ErrnoException): Refusal {
    if (err.code === 'ERR_WORKER_OUT_OF_MEMORY') {
      const { code, message } = tooLargeForMemory();
      return { code, message };
    }
    logger.error({ err, importId: id }, 'An import met a fault');
    return gaveUp;
  }

  const refusal =
    attempt > MOST_ATTEMPTS
      ? gaveUp
      : await runInThread({ databaseUrl, id, attempt }, write, stopping).catch(explain);
  // If it is still running here, the worker is shutting down: that does not count as an attempt.
  await write(
    refusal
      ? { ...discardedImport('failed'), error: toJson(refusal) }
      : { status: 'queued', progress: 0, progressLabel: null, attempt: attempt - 1 },
  );
}
