import {
  openConsumer,
  openProducer,
  type Consumer,
  type Producer,
  type QueueSettings,
} from './connection.js';

/** Every run starts as a short one. Long ones wait apart, so that they hold up no short one. */
export type Lane = 'short' | 'long';

const queueNames: Record<Lane, string> = { short: 'runs', long: 'long-runs' };

/** How many faults of the machinery a run may meet before it fails. */
export const MAX_RUN_FAULTS = 3;

/** A dead worker's job moves on once its lock has lapsed and the next check has seen that. */
export const recovery = {
  lockDuration: 10_000,
  stalledInterval: 2500,
  maxStalledCount: MAX_RUN_FAULTS,
};

/** The run's row is the truth, so its job carries nothing else. */
interface RunJob {
  runId: string;
}

export class RunQueue {
  private readonly producer: Producer<RunJob>;

  constructor(settings: QueueSettings, lane: Lane = 'short') {
    this.producer = openProducer(queueNames[lane], settings, {
      attempts: MAX_RUN_FAULTS,
      backoff: { type: 'exponential', delay: 1000 },
      // A job that has ended must free its id, or an unfinished run could not be queued again.
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  /** Does nothing if the run has a job already. Runs with a lower `turn` start first. */
  add({ id: runId, turn }: { id: string; turn: number }): Promise<void> {
    return this.producer.add(runId, { runId }, turn);
  }

  close(): Promise<void> {
    return this.producer.close();
  }
}

/** Hands each run of a lane to `handle`, and again after a pause if that rejects. */
export function consumeRuns(
  settings: QueueSettings,
  { lane, concurrency }: { lane: Lane; concurrency: number },
  handle: (runId: string) => Promise<void>,
): Promise<Consumer> {
  const options = { concurrency, ...recovery };
  return openConsumer<RunJob>(queueNames[lane], settings, options, ({ runId }) => handle(runId));
}
