import type { FlowJob } from 'bullmq';
import { openConsumer, type QueueSettings } from './connection.js';
import { openFlows } from './flows.js';
import { recovery } from './run-queue.js';

const QUEUE_NAME = 'parts';
const LAST_PRIORITY = 2 ** 21 - 1;

/** Names the row that holds the part's inputs and will hold its outputs. */
export interface PartJob {
  runId: string;
  key: string;
}

/** Parts of a run that are queued together. */
export interface PartFlow {
  runId: string;
  /** The same for the same parts, so that a run's next leader finds the flow under way. */
  name: string;
  /**
   * `ordinal` counts a run's parts from 1. The lowest goes first, so the run that has had the least
   * of the workers' time is served next.
   */
  parts: { key: string; ordinal: number }[];
}

type FlowName = Pick<PartFlow, 'runId' | 'name'>;

const flowId = ({ runId, name }: FlowName) => `${runId}_${name}`;

export type PartQueue = Awaited<ReturnType<typeof openPartQueue>>;

/**
 * A child for each part, under a parent that has no work of its own: it lasts until every child has
 * ended, however that ended. So a part that is undone once its parent has gone is nobody's.
 */
function toFlowJob({ runId, name, parts }: PartFlow): FlowJob {
  const id = flowId({ runId, name });
  const transient = { removeOnComplete: true, removeOnFail: true };
  const children = parts.map(({ key, ordinal }) => ({
    name: 'part',
    queueName: QUEUE_NAME,
    data: { runId, key },
    opts: {
      ...transient,
      jobId: `${id}_${key}`,
      priority: Math.min(ordinal, LAST_PRIORITY),
      removeDependencyOnFailure: true,
    },
  }));
  const opts = { ...transient, jobId: id };
  return { name: 'parts', queueName: QUEUE_NAME, data: { runId }, opts, children };
}

/** Hands each part of an added flow to `handle`, on this worker or another. */
export async function openPartQueue(
  settings: QueueSettings,
  concurrency: number,
  handle: (part: PartJob) => Promise<void>,
) {
  const consumer = await openConsumer<PartJob | Pick<PartJob, 'runId'>>(
    QUEUE_NAME,
    settings,
    { concurrency, ...recovery },
    async (job) => ('key' in job ? handle(job) : undefined),
  );
  const flows = openFlows(QUEUE_NAME, settings);
  return {
    /** Does nothing while a flow of this name is under way. */
    add: (flow: PartFlow) => flows.add(toFlowJob(flow)),
    /** Hears, most times, that the flow has ended. Returns what stops the listening. */
    onEnd: (flow: FlowName, listener: () => void) => flows.onCompleted(flowId(flow), listener),
    async close(): Promise<void> {
      await consumer.close();
      await flows.close();
    },
  };
}
