import { Injectable } from '@nestjs/common';
import { Database, unfinishedRun } from '@qanat/db';
import { found } from '../http/api-error.js';
import { RunsService } from '../runs/runs.service.js';

const name = { select: { name: true } };
const select = { id: true, status: true, attempt: true, createdAt: true, project: name };
const ofPeople = { where: unfinishedRun, select: { ...select, progress: true, createdBy: name } };

/** The work in hand, read from its rows. It tells whose each job is, and nothing of its content. */
@Injectable()
export class QueueService {
  constructor(
    private readonly db: Database,
    private readonly runs: RunsService,
  ) {}

  async list() {
    const [runs, imports, reports] = await Promise.all([
      this.db.run.findMany(ofPeople),
      this.db.import.findMany(ofPeople),
      this.db.report.findMany({ where: unfinishedRun, select }),
    ]);
    return [
      ...runs.map((row) => ({ ...row, kind: 'run' })),
      ...imports.map((row) => ({ ...row, kind: 'import' })),
      ...reports.map((row) => ({ ...row, kind: 'report', progress: null, createdBy: null })),
    ]
      .map((job) => ({
        ...job,
        projectName: job.project.name,
        startedBy: job.createdBy?.name ?? null,
      }))
      .sort((a, b) => a.createdAt.getTime() - b.createdAt.getTime());
  }

  async cancelRun(id: string, userId: string): Promise<void> {
    const run = found(await this.db.run.findFirst({ where: { id, ...unfinishedRun } }), 'job');
    const { projectId, title: subjectName } = run;
    await this.runs.cancel(projectId, id);
    const line = { action: 'cancelled, as administrator, the run', changes: [] };
    await this.db.activity.create({
      data: { projectId, userId, subjectKind: 'run', subjectId: id, subjectName, ...line },
    });
  }
}
