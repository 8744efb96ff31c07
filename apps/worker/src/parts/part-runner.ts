import { unfinishedRun, type Database } from '@qanat/db';
import { MAX_RUN_FAULTS, type PartJob } from '@qanat/queue';
import { createTaskPool, type TaskPool } from '@qanat/studies/node';
import { settle } from '@qanat/studies/settle';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { pack, unpack } from './packing.js';

/** How soon the threads stop after a cancel or a shutdown. */
const WATCH_MS = 1000;
const IDLE_MS = 10_000;

export interface PartEnvironment {
  db: Database;
  logger: Logger;
  threads: number;
  /** The most heap that each thread may use. */
  runMemoryMb?: number;
  /** Aborts when the worker shuts down. */
  stopping: AbortSignal;
}

/** Each run has threads of its own, so that stopping it, or its lack of memory, harms no other. */
interface Crew {
  pool: TaskPool;
  partsInHand: number;
  lastUsed: number;
  isDismissed: boolean;
}

/** Carries out parts of runs, whichever worker leads them. */
export class PartRunner {
  private readonly crews = new Map<string, Crew>();

  constructor(private readonly environment: PartEnvironment) {}

  /** Safe to call twice. A part that is left undone is offered again by its run. */
  async process({ runId, key }: PartJob): Promise<void> {
    const { db, logger } = this.environment;
    const where = { runId, key, outcome: null };
    const [part] = await db.runPart.updateManyAndReturn({
      where: { ...where, run: unfinishedRun },
      data: { starts: { increment: 1 } },
    });
    if (!part) return;

    const crew = this.crews.get(runId) ?? this.hire(runId);
    crew.partsInHand++;
    const outcome = await settle(async () => {
      if (part.starts > MAX_RUN_FAULTS) throw new Error('Every worker that took a part stopped.');
      const outputs: unknown[] = [];
      const inputs = unpack<unknown[]>(part.inputs);
      await crew.pool.map(part.task, inputs, (output, index) => (outputs[index] = output));
      return outputs;
    });
    crew.partsInHand--;
    crew.lastUsed = Date.now();

    if (crew.isDismissed) {
      await db.runPart.updateMany({ where, data: { starts: { decrement: 1 } } });
    } else {
      const data = { outcome: pack(outcome), inputs: new Uint8Array() };
      await db.runPart.updateMany({ where, data });
      logger.debug({ runId, key }, 'A part is done');
    }
  }

  private hire(runId: string): Crew {
    const { threads, runMemoryMb: memoryLimitMb } = this.environment;
    const pool = createTaskPool({ threads, memoryLimitMb, nursery: 'roomy', inBackground: true });
    const crew = { pool, partsInHand: 0, lastUsed: Date.now(), isDismissed: false };
    this.crews.set(runId, crew);
    void this.dismissWhenDone(runId, crew);
    return crew;
  }

  private async dismissWhenDone(runId: string, crew: Crew): Promise<void> {
    const { db, logger, stopping } = this.environment;
    const isIdle = () => crew.partsInHand === 0 && Date.now() - crew.lastUsed > IDLE_MS;
    const isWanted = () => db.run.count({ where: { id: runId, ...unfinishedRun } }).catch(() => 1);
    do await sleep(WATCH_MS);
    while (!stopping.aborted && (await isWanted()) && !isIdle());

    crew.isDismissed = true;
    this.crews.delete(runId);
    await crew.pool.close().catch((err) => logger.warn({ err, runId }, 'Threads did not stop'));
  }
}
