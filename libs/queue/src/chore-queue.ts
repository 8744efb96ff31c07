import { openConsumer, openProducer, type QueueSettings } from './connection.js';

const QUEUE_NAME = 'chores';
const RENEWAL_MS = 10_000;

/** Work that some worker must do every so often. It may overlap with itself on another worker. */
export interface Chore {
  name: string;
  everyMs: number;
  run(): Promise<void>;
}

/** Gives each chore a job scheduler, which all workers share, and takes turns at their jobs. */
export async function startChores(settings: QueueSettings, chores: Chore[]) {
  const inHand = new Set<string>();
  async function take({ name }: Pick<Chore, 'name'>) {
    if (inHand.has(name)) return;
    inHand.add(name);
    try {
      await chores.find((chore) => chore.name === name)?.run();
    } catch (cause) {
      settings.onError(new Error(`The chore "${name}" failed`, { cause }));
    } finally {
      inHand.delete(name);
    }
  }

  const concurrency = chores.length + 1;
  const consumer = await openConsumer(QUEUE_NAME, settings, { concurrency }, take);
  const producer = openProducer<Pick<Chore, 'name'>>(QUEUE_NAME, settings, {
    removeOnComplete: true,
    removeOnFail: true,
  });
  async function schedule() {
    for (const { name, everyMs } of chores) await producer.repeat(name, everyMs, { name });
  }
  await schedule();
  // A Redis that comes back empty has lost its schedulers.
  const renewal = setInterval(() => schedule().catch(settings.onError), RENEWAL_MS);

  return {
    async close(): Promise<void> {
      clearInterval(renewal);
      await consumer.close();
      await producer.close();
    },
  };
}
