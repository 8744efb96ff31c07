import { Injectable } from '@nestjs/common';
import { Database, decompress, saveMadeSeries } from '@qanat/db';
import { conflict, found } from '../http/api-error.js';
import { download } from '../http/responses.js';
import { provenanceOf } from './provenance.js';
import { Recent } from './recent.js';
import type { ResultTasks } from './result-tasks.js';
import { ResultThreads } from './result-threads.js';
import type { TakenOffer } from './runs.schemas.js';
import { RunsService } from './runs.service.js';
import type { StoredResult } from './stored-result.js';

/** A result never changes, so what is made from it can be kept. */
@Injectable()
export class ResultsService {
  private readonly results = new Recent<StoredResult>(4);
  private readonly presentations = new Recent<NonNullable<ReturnType<ResultTasks['present']>>>(12);

  constructor(
    private readonly db: Database,
    private readonly runs: RunsService,
    private readonly threads: ResultThreads,
  ) {}

  async presentation(projectId: string, id: string, page?: string) {
    await this.findFinished(projectId, id);
    return this.presentations.get(JSON.stringify([id, page]), async () =>
      found(await this.threads.run('present', { stored: await this.read(id), page }), 'page'),
    );
  }

  async json(projectId: string, id: string) {
    const { title, stored } = await this.load(projectId, id);
    return download(title, 'json', await decompress(stored.report));
  }

  async html(projectId: string, id: string, page?: string) {
    const { title, stored } = await this.load(projectId, id);
    const provenance = provenanceOf(await this.runs.get(projectId, id), stored.qanatVersion);
    const written = found(
      await this.threads.run('writeHtml', { stored, page, provenance }),
      'page',
    );
    return download(page === undefined ? title : written.title, 'html', written.html);
  }

  /** Adds the series of one of the result's offers to the project. */
  async takeOffer(projectId: string, id: string, taken: TakenOffer) {
    const { stored } = await this.load(projectId, id);
    const made = await this.threads.run('makeSeries', { stored, ...taken });
    return this.db.$transaction((transaction) =>
      saveMadeSeries(transaction, { id, projectId }, made),
    );
  }

  async load(projectId: string, id: string) {
    const { title } = await this.findFinished(projectId, id);
    return { title, stored: await this.read(id) };
  }

  private async findFinished(projectId: string, id: string) {
    const select = { title: true, status: true };
    const run = found(await this.db.run.findFirst({ where: { projectId, id }, select }), 'run');
    if (run.status === 'succeeded') return run;
    throw conflict('NO_RESULT', `This run has no result: its status is "${run.status}".`);
  }

  private read(runId: string): Promise<StoredResult> {
    return this.results.get(runId, async () =>
      found(await this.db.runResult.findUnique({ where: { runId } }), 'run'),
    );
  }
}
