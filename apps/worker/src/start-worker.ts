import { Database } from '@qanat/db';
import { startChores } from '@qanat/queue';
import type { Logger } from 'pino';
import { mailChore, type MailSettings } from './mail/deliver-mail.js';
import { startImports } from './imports/start-imports.js';
import { startReports } from './reports/start-reports.js';
import { startRuns } from './runs/start-runs.js';

export interface WorkerSettings extends MailSettings {
  databaseUrl: string;
  redisUrl?: string;
  /** Short runs at a time, and as many long ones. */
  concurrency: number;
  /** Threads for each run. */
  threads: number;
  longRunSeconds: number;
  runMemoryMb?: number;
  version: string;
}

/** Carries out queued runs until stopped. Stopping hands the runs in hand back to the queue. */
export async function startWorker(settings: WorkerSettings, logger: Logger) {
  const stopper = new AbortController();
  const db = new Database(settings.databaseUrl);
  const environment = { ...settings, db, logger, stopping: stopper.signal };
  const connection = { ...settings, onError: (err: Error) => logger.warn({ err }, 'Queue fault') };

  const runs = await startRuns(connection, environment, settings.concurrency);
  const imports = await startImports(connection, environment);
  const reports = await startReports(connection, environment);
  const mail = mailChore(db, settings, stopper.signal);
  const chores = await startChores(connection, [mail, ...reports.chores]);

  return {
    /** Rejects unless the database answers. */
    async check(): Promise<void> {
      await db.$queryRaw`SELECT 1`;
    },
    async stop(): Promise<void> {
      const closed = Promise.all([runs.close(), imports.close(), chores.close(), reports.close()]);
      stopper.abort();
      await closed;
      await db.$disconnect();
    },
  };
}
