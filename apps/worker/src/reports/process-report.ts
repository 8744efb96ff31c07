import { compress, decompress, queueMail, unfinishedRun } from '@qanat/db';
import type { Database, Prisma, Queries, Row } from '@qanat/db';
import { safeFileName } from '@qanat/figures';
import { InputError } from '@qanat/stats';
import { PDF_KEY, type Bulletin } from '@qanat/studies/bulletin';
import type { Logger } from 'pino';
import { composeReport, type ComposedReport } from './compose-report.js';
import { alertMail, bulletinMail, failureMail, type Mailing } from './report-mails.js';

const MAX_ATTEMPTS = 4;

export interface ReportEnvironment {
  db: Database;
  logger: Logger;
  publicUrl?: URL;
  /** Aborts when the worker shuts down. */
  stopping: AbortSignal;
}

type Fault = Pick<InputError, 'code' | 'message'>;

const gaveUp: Fault = {
  code: 'INTERNAL_ERROR',
  message:
    `It was tried ${MAX_ATTEMPTS} times, and each time its worker stopped or met a fault. ` +
    "The details are in the portal's log.",
};
const orphaned: Fault = {
  code: 'SCHEDULE_DELETED',
  message: 'Its schedule was deleted before it was made. Set up a new schedule.',
};

/** Resolves to false, and writes nothing, if another worker has taken the report over. */
async function write(
  db: Queries,
  { id, attempt }: Row.Report,
  data: Prisma.ReportUpdateManyMutationInput,
) {
  const { count } = await db.report.updateMany({ where: { id, attempt, status: 'running' }, data });
  return count > 0;
}

/** The districts to alert about, less those that an earlier issue of the period has named. */
async function newlyEntered(
  db: Queries,
  report: Row.Report,
  bulletin: Bulletin,
  className: string,
) {
  const { id, scheduleId, calendar, period } = report;
  const earlier = await db.report.findMany({
    where: { scheduleId, calendar, period, revision: { not: null }, id: { not: id } },
  });
  const told = new Set<string>();
  for (const { content } of earlier) {
    const issued: Bulletin | null = content && JSON.parse(String(await decompress(content)));
    for (const name of issued?.entered[className] ?? []) told.add(name);
  }
  return (bulletin.entered[className] ?? []).filter((name) => !told.has(name));
}

async function succeed(
  db: Database,
  mailing: Mailing,
  { bulletin, files, ...keys }: ComposedReport,
) {
  const { report, schedule } = mailing;
  const { title, findings } = bulletin.presentation;
  const mark =
    report.revision === null ? '-preview' : report.revision ? `-revision-${report.revision}` : '';
  const named = files.map((file) => ({
    ...file,
    fileName: `${safeFileName(schedule.name)}-${report.period}${mark}-${file.key}`,
  }));
  const headline = `${bulletin.month < report.period ? 'Data out of date. ' : ''}${findings[0]}`;
  const content = await compress(JSON.stringify(bulletin));
  const stored = await Promise.all(
    named.map(async (file) => ({
      ...file,
      reportId: report.id,
      content: await compress(file.content),
    })),
  );
  const attachments = named
    .filter(({ key }) => key === PDF_KEY)
    .map((file) => ({ ...file, content: Buffer.from(file.content) }));

  await db.$transaction(async (transaction) => {
    const ending = {
      status: 'succeeded',
      finishedAt: new Date(),
      title,
      headline,
    } as const;
    if (!(await write(transaction, report, { ...ending, ...keys, content }))) return;
    await transaction.reportFile.createMany({ data: stored });
    if (report.revision === null || schedule.recipients.length === 0) return;
    await queueMail(transaction, bulletinMail(mailing, bulletin, attachments));
    const { alertClass } = schedule;
    if (alertClass === null) return;
    const districts = await newlyEntered(transaction, report, bulletin, alertClass);
    if (districts.length > 0)
      await queueMail(transaction, alertMail(mailing, alertClass, districts));
  });
}

/** The schedule's owner, or the project's owners once that person has left or is disabled. */
async function addressesToTell(db: Queries, { projectId, ownerId }: Row.Schedule) {
  const members = await db.member.findMany({
    where: { projectId, user: { disabledAt: null } },
    include: { user: true },
  });
  const owner = members.find(({ userId }) => userId === ownerId);
  return (owner ? [owner] : members.filter(({ role }) => role === 'owner')).map(
    ({ user }) => user.email,
  );
}

async function fail(db: Database, report: Row.Report, { code, message }: Fault, mailing?: Mailing) {
  await db.$transaction(async (transaction) => {
    const ending = { status: 'failed', finishedAt: new Date(), error: { code, message } } as const;
    if (!(await write(transaction, report, ending)) || !mailing || report.revision === null) return;
    const to = await addressesToTell(transaction, mailing.schedule);
    await queueMail(transaction, failureMail(mailing, to, message));
  });
}

/** Makes a report and queues its mail. Safe to call twice; one left unfinished is queued again. */
export async function processReport(environment: ReportEnvironment, id: string): Promise<void> {
  const { db, logger, publicUrl, stopping } = environment;
  const claimed = await db.report.updateManyAndReturn({
    where: { id, ...unfinishedRun },
    data: { status: 'running', attempt: { increment: 1 } },
    include: { schedule: true },
  });
  if (claimed.length === 0) return;
  const [{ schedule, ...report }] = claimed;
  if (!schedule) return fail(db, report, orphaned);
  const mailing = { report, schedule, publicUrl };
  if (report.attempt > MAX_ATTEMPTS) return fail(db, report, gaveUp, mailing);

  try {
    await succeed(db, mailing, await composeReport(db, report, schedule, stopping));
  } catch (error) {
    if (error instanceof InputError) return fail(db, report, error, mailing);
    if (!stopping.aborted) logger.error({ err: error, reportId: id }, 'A report met a fault');
    // An orderly stop uses up no attempt.
    await write(db, report, {
      status: 'queued',
      attempt: report.attempt - Number(stopping.aborted),
    });
  }
}
