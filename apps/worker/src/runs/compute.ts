import { loadRunInputs } from '@qanat/db';
import { executeInBackground, type Storable } from '@qanat/studies/node';
import { setTimeout as sleep } from 'node:timers/promises';
import { PartExchange, type ExchangeEnvironment } from '../parts/part-exchange.js';
import type { PartEnvironment } from '../parts/part-runner.js';
import type { Attempt } from './attempt.js';

/** How often progress is written, and so how soon a cancel from any process is seen. */
const HEARTBEAT_MS = { short: 300, long: 1000 };
/** A run that was taken for short gives way after this many times the length of a long one. */
const OVERSTAY = 3;

export interface ComputeEnvironment extends PartEnvironment, ExchangeEnvironment {
  /** A run that takes longer than this shares its tasks with the other workers. */
  longRunSeconds: number;
}

/** `stopped`: it is no longer wanted, or the worker is ending. `long`: it belongs in that lane. */
type Interruption = 'stopped' | 'long';

export async function compute(
  environment: ComputeEnvironment,
  attempt: Attempt,
): Promise<Storable | Interruption> {
  const { db, threads, stopping, longRunSeconds, runMemoryMb } = environment;
  const { id, study, options, isLong } = attempt.run;
  const ending = new AbortController();
  const { signal } = ending;
  const end = (reason: Interruption) => ending.abort(reason);
  let latest = { fraction: 0, label: 'Reading the inputs' };

  const giveWayFrom = isLong ? Infinity : Date.now() + OVERSTAY * longRunSeconds * 1000;
  const holdsOthersUp = async () =>
    Date.now() > giveWayFrom &&
    (await db.run.count({ where: { status: 'queued', isLong: false } })) > 0;

  async function beat() {
    while (!signal.aborted) {
      // A database that is briefly away is no reason to throw the work away.
      const wanted = await attempt.report(latest.fraction, latest.label).catch(() => true);
      if (!wanted || stopping.aborted) end('stopped');
      else if (await holdsOthersUp().catch(() => false)) end('long');
      await sleep(HEARTBEAT_MS[isLong ? 'long' : 'short']);
    }
  }

  function checkEstimate(seconds: number) {
    if (seconds > longRunSeconds) end('long');
  }

  void beat();
  try {
    const exchange = new PartExchange(environment, id, signal);
    const isResumed = attempt.run.attempt > 1 && (await db.runPart.count({ where: { runId: id } }));
    return await executeInBackground({
      study,
      inputs: await loadRunInputs(db, id),
      options: options as Record<string, unknown>,
      threads,
      memoryLimitMb: runMemoryMb,
      signal,
      onProgress: (fraction, label) => (latest = { fraction, label }),
      onEstimate: isLong ? undefined : checkEstimate,
      sharing: {
        afterMs: isLong || isResumed ? 0 : longRunSeconds * 1000,
        runParts: (...flow) => exchange.run(...flow),
      },
    });
  } catch (error) {
    if (signal.aborted) return signal.reason;
    throw error;
  } finally {
    end('stopped');
  }
}
