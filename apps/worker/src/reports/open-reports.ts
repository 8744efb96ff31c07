import { findRegionRecords, loadRegionSeries, type Database, type Row } from '@qanat/db';
import { bulletinTitle, bulletinVariables, issueDueAt, issuesAfter } from '@qanat/studies/bulletin';
import { observationsKey, timetableOf, type BulletinOptions } from '@qanat/studies/bulletin';

/** Late data comes station by station, so a revision waits until none has come for this long. */
const QUIET_MS = 60 * 60_000;

const inLivingProject = { project: { deletedAt: null } };

/**
 * Makes the row of each report that is due, however long ago. A schedule moves on to its next date
 * in the same transaction, and a period's key is unique, so no period is missed or issued twice.
 */
export async function openDueReports(db: Database): Promise<void> {
  const due = await db.schedule.findMany({
    where: { dueAt: { lte: new Date() }, ...inLivingProject },
    include: { region: { select: { name: true } } },
  });
  for (const schedule of due) {
    const { id, projectId, region, dueAt, revision } = schedule;
    if (!dueAt) continue;
    const timetable = timetableOf(schedule);
    const { calendar } = timetable;
    const issue = issueDueAt(timetable, dueAt);
    const [next] = issuesAfter(timetable, issue.dueAt);
    const { period } = issue;
    const title = bulletinTitle(region.name, period, calendar);
    await db.$transaction(async (transaction) => {
      const moved = await transaction.schedule.updateMany({
        where: { id, dueAt, revision },
        data: { dueAt: next.dueAt },
      });
      if (moved.count === 0) return;
      const data = { projectId, scheduleId: id, title, calendar, period, revision: 0 };
      await transaction.report.createMany({ data, skipDuplicates: true });
    });
  }
}

async function reviseLatest(db: Database, schedule: Row.Schedule): Promise<void> {
  const { id: scheduleId, regionId } = schedule;
  const { calendar } = timetableOf(schedule);
  const latest = await db.report.findFirst({
    where: { scheduleId, calendar, revision: { not: null } },
    orderBy: [{ period: 'desc' }, { revision: 'desc' }],
    omit: { content: true },
  });
  if (latest?.status !== 'succeeded' || latest.revision === null) return;

  const variables = bulletinVariables(schedule.options as BulletinOptions);
  const { records, versionsKey } = await findRegionRecords(db, { regionId, calendar }, variables);
  const changedAt = Math.max(...records.map(({ version }) => version.createdAt.getTime()));
  const hasNews = versionsKey !== latest.versionsKey && changedAt > latest.createdAt.getTime();
  if (!hasNews || Date.now() - changedAt < QUIET_MS) return;

  const { id, projectId, title, period } = latest;
  if (observationsKey(await loadRegionSeries(db, records), period, calendar) === latest.dataKey) {
    await db.report.updateMany({ where: { id }, data: { versionsKey } });
  } else {
    const data = { projectId, scheduleId, title, calendar, period, revision: latest.revision + 1 };
    await db.report.createMany({ data, skipDuplicates: true });
  }
}

/** Opens a revision of each running schedule's latest report, if data for its period has changed. */
export async function openRevisions(db: Database): Promise<void> {
  const running = await db.schedule.findMany({
    where: { dueAt: { gt: new Date() }, ...inLivingProject },
  });
  for (const schedule of running) await reviseLatest(db, schedule);
}
