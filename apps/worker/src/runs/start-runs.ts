import { findTurn, unfinishedRun } from '@qanat/db';
import { consumeRuns, openPartQueue, RunQueue } from '@qanat/queue';
import type { Consumer, Lane, QueueSettings } from '@qanat/queue';
import { setTimeout as sleep } from 'node:timers/promises';
import { discardSpentParts } from '../parts/part-exchange.js';
import { PartRunner } from '../parts/part-runner.js';
import { processRun, type RunEnvironment } from './process-run.js';

const SWEEP_MS = 10_000;

/** Offers the queues every unfinished run. They ignore those that they know, and regain the lost. */
async function keepRunsQueued({ db, logger, stopping, lanes }: RunEnvironment) {
  // Runs that are newer than the last sweep are still the API's to queue, in an order of its own.
  let lastSweep: Date | undefined;
  while (!stopping.aborted) {
    try {
      const runs = await db.run.findMany({
        where: {
          ...unfinishedRun,
          OR: [{ createdAt: { lt: lastSweep ?? new Date() } }, { attempt: { gt: 0 } }],
        },
        select: { id: true, isLong: true },
        orderBy: { id: 'asc' },
      });
      lastSweep = new Date();
      for (const { id, isLong } of runs) {
        await lanes[isLong ? 'long' : 'short'].add(await findTurn(db, id));
      }
      await discardSpentParts(db);
    } catch (err) {
      if (!stopping.aborted) logger.warn({ err }, 'Unfinished runs could not be queued');
    }
    await sleep(SWEEP_MS, undefined, { ref: false });
  }
}

/**
 * Leads `concurrency` short runs and as many long ones, and carries out parts of anyone's. Parts have
 * a consumer of their own, so a run that waits for them never holds the place that they need.
 */
export async function startRuns(
  connection: QueueSettings,
  shared: Omit<RunEnvironment, 'lanes' | 'parts'>,
  concurrency: number,
): Promise<Consumer> {
  const runner = new PartRunner(shared);
  const parts = await openPartQueue(connection, shared.threads, (part) => runner.process(part));
  const lanes = { short: new RunQueue(connection), long: new RunQueue(connection, 'long') };
  const environment = { ...shared, parts, lanes };
  const consume = (lane: Lane) =>
    consumeRuns(connection, { lane, concurrency }, (runId) => processRun(environment, runId, lane));
  const consumers = await Promise.all([consume('short'), consume('long')]);
  void keepRunsQueued(environment);

  return {
    async close() {
      await Promise.all([parts, ...consumers].map((consumer) => consumer.close()));
      await Promise.all([lanes.short.close(), lanes.long.close()]);
    },
  };
}
