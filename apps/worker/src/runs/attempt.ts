import {
  compress,
  findRunSources,
  saveEventSet,
  saveMadeSeries,
  toJson,
  unfinishedRun,
} from '@qanat/db';
import type { Database, Prisma, Queries, Row } from '@qanat/db';
import type { Lane } from '@qanat/queue';
import type { InputError } from '@qanat/stats';
import type { Storable } from '@qanat/studies/node';

/**
 * One worker's hold on a run. Each write requires that the run is still running under this very
 * attempt, so a cancel, a deletion or a second delivery of the job turns it into nothing.
 */
export class Attempt {
  private constructor(
    private readonly db: Database,
    readonly run: Row.Run,
  ) {}

  /** Undefined if the run has ended, is gone or belongs in the other lane. */
  static async claim(db: Database, id: string, lane: Lane = 'short'): Promise<Attempt | undefined> {
    const run = { id, isLong: lane === 'long' };
    const [, claimed] = await db.$transaction([
      // A run that is marked as running has lost its worker.
      db.run.updateMany({
        where: { ...run, status: 'running' },
        data: { faults: { increment: 1 } },
      }),
      db.run.updateManyAndReturn({
        where: { ...run, ...unfinishedRun },
        data: { status: 'running', attempt: { increment: 1 }, progress: 0, startedAt: new Date() },
      }),
    ]);
    return claimed.length > 0 ? new Attempt(db, claimed[0]) : undefined;
  }

  /** Resolves to whether the run is still wanted. */
  report(progress: number, progressLabel: string): Promise<boolean> {
    return this.write({ progress, progressLabel });
  }

  async succeed(
    { version, report, headline, products }: Storable,
    qanatVersion: string,
  ): Promise<void> {
    const { id: runId, projectId } = this.run;
    const { events: foundEvents = [], series = [] } = products;
    const result = { version, qanatVersion, report: await compress(report) };

    await this.db.$transaction(async (transaction) => {
      const ending = { ...ended('succeeded'), progress: 1, headline };
      if (!(await this.write(ending, transaction))) return;
      await transaction.runResult.create({ data: { runId, ...result } });
      await saveMadeSeries(transaction, this.run, series);
      const sourceAt = await findRunSources(transaction, runId);
      for (const { table, exclusions, source } of foundEvents) {
        if (!table.columns.at(0)?.values.length) continue;
        const set = { projectId, table, exclusions, seriesId: sourceAt(source)?.seriesId };
        const data = { runId, eventSetId: await saveEventSet(transaction, set) };
        await transaction.runProduct.createMany({ data, skipDuplicates: true });
      }
    });
  }

  async fail(error: Pick<InputError, 'code' | 'message'> & Partial<InputError>): Promise<void> {
    const { code, message, place } = error;
    await this.write({ ...ended('failed'), error: toJson({ code, message, place }) });
  }

  /** Leaves the run for another attempt. */
  async release(changes: Partial<Pick<Row.Run, 'faults' | 'isLong'>> = {}): Promise<void> {
    await this.write({ status: 'queued', progress: 0, progressLabel: null, ...changes });
  }

  private async write(data: Prisma.RunUpdateManyMutationInput, db: Queries = this.db) {
    const { id, attempt } = this.run;
    const { count } = await db.run.updateMany({ where: { id, attempt, status: 'running' }, data });
    return count > 0;
  }
}

function ended(status: 'succeeded' | 'failed') {
  return { status, progressLabel: null, finishedAt: new Date() };
}
