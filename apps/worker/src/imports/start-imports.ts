import { unfinishedRun } from '@qanat/db';
import { consumeImports, ImportQueue, type Consumer, type QueueSettings } from '@qanat/queue';
import { processImport, type ImportEnvironment } from './process-import.js';

const SWEEP_MS = 10_000;

/** Carries out queued imports until closed, and queues again those whose job was lost. */
export async function startImports(
  connection: QueueSettings,
  shared: Omit<ImportEnvironment, 'databaseUrl'>,
): Promise<Consumer> {
  const { db, logger, stopping } = shared;
  const environment = { ...shared, databaseUrl: connection.databaseUrl };
  const consumer = await consumeImports(connection, (id) => processImport(environment, id));
  const queue = new ImportQueue(connection);

  async function sweep() {
    try {
      const query = { where: unfinishedRun, select: { id: true }, orderBy: { id: 'asc' } } as const;
      for (const { id } of await db.import.findMany(query)) await queue.add(id);
    } catch (err) {
      if (!stopping.aborted) logger.warn({ err }, 'Unfinished imports could not be queued');
    }
  }
  void sweep();
  const timer = setInterval(sweep, SWEEP_MS).unref();

  return {
    async close() {
      clearInterval(timer);
      await consumer.close();
      await queue.close();
    },
  };
}
