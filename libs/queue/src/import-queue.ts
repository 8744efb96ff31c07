import {
  openConsumer,
  openProducer,
  type Consumer,
  type Producer,
  type QueueSettings,
} from './connection.js';

const QUEUE_NAME = 'imports';

/** The import's row is the truth, and counts the attempts, so its job carries nothing else. */
interface ImportJob {
  importId: string;
}

export class ImportQueue {
  private readonly producer: Producer<ImportJob>;

  constructor(settings: QueueSettings) {
    this.producer = openProducer(QUEUE_NAME, settings, {
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  /** Does nothing if the import has a job already. */
  add(importId: string): Promise<void> {
    return this.producer.add(importId, { importId });
  }

  close(): Promise<void> {
    return this.producer.close();
  }
}

/** Hands the queued imports to `handle`, one at a time, since each may take gigabytes of memory. */
export function consumeImports(
  settings: QueueSettings,
  handle: (importId: string) => Promise<void>,
): Promise<Consumer> {
  const options = { concurrency: 1, lockDuration: 15_000, stalledInterval: 5000 };
  return openConsumer<ImportJob>(QUEUE_NAME, settings, options, ({ importId }) => handle(importId));
}
