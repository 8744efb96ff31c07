import { unfinishedRun } from '@qanat/db';
import { openReportQueue, type Chore, type QueueSettings } from '@qanat/queue';
import { openDueReports, openRevisions } from './open-reports.js';
import { processReport, type ReportEnvironment } from './process-report.js';

const PREVIEW_LIFE_MS = 7 * 86_400_000;

/** Makes queued reports. Its chores find those that are due, and must be started too. */
export async function startReports(connection: QueueSettings, environment: ReportEnvironment) {
  const { db } = environment;
  const queue = await openReportQueue(connection, (id) => processReport(environment, id));

  async function queueReports() {
    await openDueReports(db);
    const query = { where: unfinishedRun, select: { id: true }, orderBy: { id: 'asc' } } as const;
    for (const { id } of await db.report.findMany(query)) await queue.add(id);
  }
  async function dropOldPreviews() {
    const createdAt = { lt: new Date(Date.now() - PREVIEW_LIFE_MS) };
    await db.report.deleteMany({ where: { revision: null, createdAt } });
  }

  const chores: Chore[] = [
    { name: 'queue-reports', everyMs: 2000, run: queueReports },
    { name: 'revise-reports', everyMs: 15_000, run: () => openRevisions(db) },
    { name: 'drop-previews', everyMs: 3_600_000, run: dropOldPreviews },
  ];
  return { chores, close: queue.close };
}
