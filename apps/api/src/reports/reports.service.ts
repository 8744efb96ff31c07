import { Injectable, StreamableFile } from '@nestjs/common';
import { Database, decompress, findRegionRecords, loadRegionSeries } from '@qanat/db';
import { Prisma, redeliver } from '@qanat/db';
import type { Calendar } from '@qanat/hydro';
import { bulletinVariables, observationsKey } from '@qanat/studies/bulletin';
import type { Bulletin, BulletinOptions } from '@qanat/studies/bulletin';
import { create as contentDisposition } from 'content-disposition';
import { conflict, found } from '../http/api-error.js';
import type { RunPage } from '../runs/runs.schemas.js';

const summary = {
  omit: { content: true },
  include: {
    files: { select: { key: true, fileName: true }, orderBy: { key: 'asc' } },
    mails: {
      select: { subject: true, deliveries: { orderBy: { recipient: 'asc' } } },
      orderBy: { id: 'asc' },
    },
  },
} as const;

type Summary = Prisma.ReportGetPayload<typeof summary>;

@Injectable()
export class ReportsService {
  constructor(private readonly db: Database) {}

  async list(projectId: string, { limit, before }: RunPage) {
    const where = { projectId, id: before === undefined ? undefined : { lt: before } };
    const query = { ...summary, where, orderBy: { id: 'desc' }, take: limit } as const;
    return this.describe(projectId, await this.db.report.findMany(query));
  }

  async get(projectId: string, id: string) {
    const report = await this.db.report.findFirst({ ...summary, where: { projectId, id } });
    const [described] = await this.describe(projectId, [found(report, 'report')]);
    return described;
  }

  /** The bulletin as it was issued. */
  async presentation(
    projectId: string,
    id: string,
  ): Promise<Pick<Bulletin, 'presentation' | 'warnings'>> {
    const { content, status } = found(
      await this.db.report.findFirst({ where: { projectId, id } }),
      'report',
    );
    if (!content)
      throw conflict('NO_RESULT', `This report has no bulletin: its status is "${status}".`);
    return JSON.parse(String(await decompress(content)));
  }

  async file(projectId: string, id: string, key: string) {
    const { files } = await this.get(projectId, id);
    found(
      files.find((file) => file.key === key),
      'file',
    );
    const { content, mediaType, fileName } = await this.db.reportFile.findUniqueOrThrow({
      where: { reportId_key: { reportId: id, key } },
    });
    const headers = { type: mediaType, disposition: contentDisposition(fileName) };
    return new StreamableFile(await decompress(content), headers);
  }

  /** Makes a failed report again, or sends again the mail of an issued one that did not arrive. */
  async retry(projectId: string, id: string) {
    const { status } = await this.get(projectId, id);
    if (status === 'succeeded') await redeliver(this.db, { mail: { reportId: id } });
    await this.db.report.updateMany({
      where: { id, status: 'failed' },
      data: { status: 'queued', attempt: 0, error: Prisma.DbNull, finishedAt: null },
    });
    return this.get(projectId, id);
  }

  /** Queues the next revision of an issued report, if data for its period has changed. */
  async revise(projectId: string, id: string) {
    const report = await this.db.report.findFirst({
      where: { projectId, id },
      include: { schedule: true },
    });
    const { schedule, revision, status, title, period, dataKey, ...rest } = found(report, 'report');
    if (!schedule || revision === null || status !== 'succeeded') {
      throw conflict(
        'NOT_ISSUED',
        'Only an issued report whose schedule still exists can be revised.',
      );
    }
    const calendar = rest.calendar as Calendar;
    const variables = bulletinVariables(schedule.options as BulletinOptions);
    const { records } = await findRegionRecords(
      this.db,
      { regionId: schedule.regionId, calendar },
      variables,
    );
    if (observationsKey(await loadRegionSeries(this.db, records), period, calendar) === dataKey) {
      throw conflict(
        'NO_NEW_DATA',
        'No value up to the end of its month has changed since it was made. Import the late data first.',
      );
    }
    const data = {
      projectId,
      scheduleId: schedule.id,
      title,
      calendar,
      period,
      revision: revision + 1,
    };
    const opened = await this.db.report.createManyAndReturn({ data, skipDuplicates: true });
    if (opened.length === 0)
      throw conflict('REVISED', 'This report has a later revision. Open that one.');
    return this.get(projectId, opened[0].id);
  }

  private async describe(projectId: string, reports: Summary[]) {
    const revisions = await this.db.report.findMany({
      where: { projectId, revision: { gt: 0 }, status: 'succeeded' },
      select: { id: true, scheduleId: true, period: true, title: true, revision: true },
      orderBy: { id: 'desc' },
    });
    return reports.map(({ mails, ...report }) => {
      const later = revisions.find(
        ({ scheduleId, period, title, revision }) =>
          scheduleId === report.scheduleId &&
          period === report.period &&
          // Reports outlive their schedule, and then only the title ties them together.
          (scheduleId !== null || title === report.title) &&
          Number(revision) > (report.revision ?? Infinity),
      );
      const deliveries = mails.flatMap(({ subject, deliveries: each }) =>
        each.map((one) => ({ ...one, subject })),
      );
      return { ...report, replacedById: later?.id ?? null, deliveries };
    });
  }
}
