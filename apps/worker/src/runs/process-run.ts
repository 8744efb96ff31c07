import { findTurn } from '@qanat/db';
import { MAX_RUN_FAULTS, type Lane, type RunQueue } from '@qanat/queue';
import { InputError } from '@qanat/stats';
import { Attempt } from './attempt.js';
import { compute, type ComputeEnvironment } from './compute.js';

export interface RunEnvironment extends ComputeEnvironment {
  lanes: Record<Lane, Pick<RunQueue, 'add'>>;
}

const gaveUp = {
  code: 'INTERNAL_ERROR',
  message:
    `The run was tried ${MAX_RUN_FAULTS} times, and each time its worker stopped or met a fault. ` +
    "Start it again; if it fails again, the details are in the portal's log.",
};

/** Carries a run out. Safe to call twice. Rejects only if another attempt should follow. */
export async function processRun(
  environment: RunEnvironment,
  runId: string,
  lane: Lane = 'short',
): Promise<void> {
  const attempt = await Attempt.claim(environment.db, runId, lane);
  if (!attempt) return;
  const { study, attempt: number } = attempt.run;
  const logger = environment.logger.child({ runId, study, attempt: number });
  const fail = (error: Parameters<Attempt['fail']>[0]) => {
    logger.info({ code: error.code }, 'A run failed');
    return attempt.fail(error);
  };
  if (attempt.run.faults >= MAX_RUN_FAULTS) return fail(gaveUp);

  try {
    logger.debug({ lane }, 'A run began');
    const began = Date.now();
    const outcome = await compute(environment, attempt);
    if (outcome === 'stopped') return await attempt.release();
    if (outcome === 'long') {
      await attempt.release({ isLong: true });
      const added = environment.lanes.long.add(await findTurn(environment.db, runId));
      return void added.catch((err) => logger.warn({ err }, 'A long run was not queued'));
    }
    await attempt.succeed(outcome, environment.version);
    logger.info({ ms: Date.now() - began }, 'A run finished');
  } catch (error) {
    if (error instanceof InputError) return fail(error);
    const faults = attempt.run.faults + 1;
    logger.error({ err: error, faults }, 'A run met a fault');
    if (faults >= MAX_RUN_FAULTS) return fail(gaveUp);
    await attempt.release({ faults });
    throw error;
  }
}
