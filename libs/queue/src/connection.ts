import { createPostgresBackend, Queue, Worker, type JobsOptions, type WorkerOptions } from 'bullmq';
import { Redis } from 'ioredis';

export interface QueueSettings {
  databaseUrl: string;
  /** Without it, the queue lives in PostgreSQL. */
  redisUrl?: string;
  /** Hears of lost connections, which BullMQ mends by itself. */
  onError(error: Error): void;
}

export interface Producer<Data> {
  /** Does nothing while a job with this id is waiting or active. A lower priority goes sooner. */
  add(jobId: string, data: Data, priority?: number): Promise<void>;
  /** Makes sure that a job scheduler of this id adds a job every so many milliseconds. */
  repeat(schedulerId: string, every: number, data: Data): Promise<void>;
  close(): Promise<void>;
}

export interface Consumer {
  /** Stops taking jobs, and waits for those in hand. */
  close(): Promise<void>;
}

/** Each queue and worker opens a pool of its own, so the pools are small. */
export const postgres = (connectionString: string) => ({ connectionString, migrate: true, max: 2 });

export function connectRedis({ redisUrl, onError }: QueueSettings): Redis | undefined {
  if (redisUrl === undefined) return undefined;
  return new Redis(redisUrl, { maxRetriesPerRequest: null }).on('error', onError);
}

export function openProducer<Data>(
  name: string,
  settings: QueueSettings,
  defaultJobOptions: JobsOptions,
): Producer<Data> {
  const redis = connectRedis(settings);
  const queue = redis
    ? new Queue(name, { connection: redis, defaultJobOptions })
    : new Queue(
        name,
        { connection: postgres(settings.databaseUrl), defaultJobOptions },
        createPostgresBackend,
      );
  queue.on('error', settings.onError);
  return {
    async add(jobId, data, priority) {
      await queue.add(name, data, { jobId, priority });
    },
    async repeat(schedulerId, every, data) {
      const { next = 0, ...known } = { ...(await queue.getJobScheduler(schedulerId)) };
      const isTicking = known.every === every && next > Date.now() - every;
      if (!isTicking) await queue.upsertJobScheduler(schedulerId, { every }, { name, data });
    },
    async close() {
      redis?.disconnect();
      await queue.close();
    },
  };
}

export async function openConsumer<Data>(
  name: string,
  settings: QueueSettings,
  options: Omit<WorkerOptions, 'connection'>,
  handle: (data: Data) => Promise<void>,
): Promise<Consumer> {
  const redis = connectRedis(settings);
  const processor = (job: { data: Data }) => handle(job.data);
  const worker = redis
    ? new Worker<Data>(name, processor, { ...options, connection: redis })
    : new Worker(
        name,
        processor,
        { ...options, connection: postgres(settings.databaseUrl) },
        createPostgresBackend,
      );
  worker.on('error', settings.onError);
  await worker.waitUntilReady();
  return {
    async close() {
      await worker.close(redis !== undefined && redis.status !== 'ready');
      redis?.disconnect();
    },
  };
}

/** Rejects unless Redis answers now. */
export async function pingRedis(redisUrl: string): Promise<void> {
  const redis = new Redis(redisUrl, { lazyConnect: true, retryStrategy: () => null });
  let cause: unknown;
  redis.on('error', (error) => (cause = error));
  try {
    await redis.connect();
    await redis.ping();
  } catch (error) {
    throw cause ?? error;
  } finally {
    redis.disconnect();
  }
}
