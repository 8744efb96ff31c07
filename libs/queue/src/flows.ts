import { createPostgresBackend, FlowProducer, QueueEvents, type FlowJob } from 'bullmq';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectRedis, postgres, type QueueSettings } from './connection.js';

const LISTEN_AGAIN_MS = 1000;

/** Adds flows whose jobs are all in one queue, and hears when they end. */
export function openFlows(queueName: string, settings: QueueSettings) {
  const redis = connectRedis(settings);
  const connection = postgres(settings.databaseUrl);
  const producer = redis
    ? new FlowProducer({ connection: redis })
    : new FlowProducer({ connection }, createPostgresBackend);
  const events = redis
    ? new QueueEvents(queueName, { connection: redis, autorun: false })
    : new QueueEvents(queueName, { connection, autorun: false }, createPostgresBackend);
  producer.on('error', settings.onError);
  events.on('error', settings.onError);

  let isClosed = false;
  /** BullMQ gives up listening at some faults, such as PostgreSQL's shutting down. */
  async function listen() {
    while (!isClosed) {
      await events.run().catch((error) => isClosed || settings.onError(error));
      await sleep(LISTEN_AGAIN_MS, undefined, { ref: false });
    }
  }
  void listen();

  const listeners = new Set<{ jobId: string; listener(): void }>();
  events.on('completed', ({ jobId }) =>
    listeners.forEach((one) => one.jobId === jobId && one.listener()),
  );

  return {
    /** Does nothing while a flow whose parent has this one's id is under way. */
    async add(flow: FlowJob): Promise<void> {
      const id = flow.opts?.jobId;
      if (!id || !(await producer.getFlow({ id, queueName, depth: 1 }))) await producer.add(flow);
    },
    onCompleted(jobId: string, listener: () => void): () => void {
      const entry = { jobId, listener };
      listeners.add(entry);
      return () => listeners.delete(entry);
    },
    async close(): Promise<void> {
      isClosed = true;
      redis?.disconnect();
      await Promise.all([events.close(), producer.close()]);
    },
  };
}
