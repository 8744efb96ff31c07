import { HttpStatus, Inject, Injectable } from '@nestjs/common';
import {
  Database,
  findTurn,
  lockUntilCommit,
  toJson,
  unfinishedRun,
  type Prisma,
  type Queries,
} from '@qanat/db';
import { RunQueue } from '@qanat/queue';
import { findStudy, studies } from '@qanat/studies';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { ApiError, found, notFound, type ErrorBody } from '../http/api-error.js';
import { saveEdit } from '../http/revisions.js';
import { LOGGER } from '../settings.js';
import { defaultTitle } from './default-title.js';
import { abridgeOptions, resolveOptions } from './file-options.js';
import { pinInputs, toInputRows } from './pin-inputs.js';
import type { NewRun, Run, RunChange, RunPage } from './runs.schemas.js';

const HEAD_START_MS = 10_000;
const POLL_MS = 250;
const MAX_UNFINISHED_RUNS = 50;

const include = {
  createdBy: true,
  inputs: {
    include: { seriesVersion: { select: { seriesId: true, number: true } } },
    omit: { seriesLabels: true },
    orderBy: { position: 'asc' },
  },
  products: { select: { eventSet: { select: { id: true, name: true } } } },
  series: {
    select: {
      seriesVersion: { select: { number: true, series: { select: { id: true, name: true } } } },
    },
    orderBy: { seriesVersionId: 'asc' },
  },
} satisfies Prisma.RunInclude;

function toRun(run: Prisma.RunGetPayload<{ include: typeof include }>): Run {
  return {
    ...run,
    studyTitle: studies.find((study) => study.name === run.study)?.title ?? run.study,
    options: abridgeOptions(run),
    error: run.error as ErrorBody | null,
    eventSets: run.products.map((product) => product.eventSet),
    series: run.series.map(({ seriesVersion: { series, number } }) => ({
      ...series,
      version: number,
    })),
    inputs: run.inputs.map((input) => ({
      ...input,
      seriesId: input.seriesVersion?.seriesId ?? null,
      version: input.seriesVersion?.number ?? null,
      eventCount: input.kind === 'events' ? input.eventNumbers.length : null,
    })),
  };
}

export async function checkParent(db: Queries, projectId: string, { parentId }: NewRun) {
  if (parentId) found(await db.run.findFirst({ where: { projectId, id: parentId } }), 'run');
}

/** The lock keeps two requests from both taking a person's last place. */
async function checkRoomInQueue(transaction: Queries, userId: string): Promise<void> {
  await lockUntilCommit(transaction, `runs of ${userId}`);
  const where = { createdById: userId, ...unfinishedRun };
  if ((await transaction.run.count({ where })) < MAX_UNFINISHED_RUNS) return;
  throw new ApiError(
    HttpStatus.TOO_MANY_REQUESTS,
    'TOO_MANY_RUNS',
    `One person may have ${MAX_UNFINISHED_RUNS} runs waiting or under way, and this would give ` +
      'you more. Wait for some to end, or cancel them.',
  );
}

/** Checks a run's options and inputs and stores its row, in a transaction. Returns its id. */
export async function createRun(db: Queries, projectId: string, userId: string, run: NewRun) {
  const study = findStudy(run.study);
  const options = await resolveOptions(db, projectId, study, run.options);
  const rows = toInputRows(await pinInputs(db, projectId, study, run.inputs));
  await checkParent(db, projectId, run);

  await checkRoomInQueue(db, userId);
  const { id } = await db.run.create({
    data: {
      projectId,
      parentId: run.parentId,
      createdById: userId,
      study: study.name,
      title: run.title ?? defaultTitle(study, rows),
      options: toJson(options),
      inputs: { createMany: { data: rows } },
    },
  });
  return id;
}

@Injectable()
export class RunsService {
  constructor(
    private readonly db: Database,
    private readonly queue: RunQueue,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  async start(projectId: string, userId: string, run: NewRun): Promise<Run> {
    const id = await this.db.$transaction((transaction) =>
      createRun(transaction, projectId, userId, run),
    );
    this.enqueue(id);
    return this.get(projectId, id);
  }

  /** Does not wait for the queue: if that is down, a worker will find the row by itself. */
  enqueue(runId: string): void {
    this.addInTurn(runId).catch((err) => this.logger.warn({ err, runId }, 'A run was not queued'));
  }

  /** Lets the first run have the machine to itself for a while, as someone is waiting for it. */
  enqueueFirstAhead([first, ...others]: string[]): void {
    this.enqueue(first);
    const waitForFirst = async () => {
      const where = { id: first, ...unfinishedRun };
      const end = Date.now() + HEAD_START_MS;
      while (Date.now() < end && (await this.db.run.count({ where }))) {
        await sleep(POLL_MS, undefined, { ref: false });
      }
      for (const id of others) await this.addInTurn(id);
    };
    waitForFirst().catch((err) => this.logger.warn({ err }, 'Runs were not queued'));
  }

  /** Newest first: ids are in order of creation. */
  async list(projectId: string, { limit, before }: RunPage): Promise<Run[]> {
    const runs = await this.db.run.findMany({
      where: { projectId, id: { lt: before } },
      include,
      orderBy: { id: 'desc' },
      take: limit,
    });
    return runs.map(toRun);
  }

  async get(projectId: string, id: string): Promise<Run> {
    return toRun(found(await this.db.run.findFirst({ where: { projectId, id }, include }), 'run'));
  }

  async rename(projectId: string, id: string, change: RunChange): Promise<Run> {
    await saveEdit('run', this.db.run, { projectId, id }, change);
    return this.get(projectId, id);
  }

  /** The worker sees the row change, and stops. A run that has ended stays as it is. */
  async cancel(projectId: string, id: string): Promise<Run> {
    await this.db.run.updateMany({
      where: { projectId, id, ...unfinishedRun },
      data: { status: 'cancelled', progressLabel: null, finishedAt: new Date() },
    });
    return this.get(projectId, id);
  }

  async remove(projectId: string, id: string): Promise<void> {
    const { count } = await this.db.run.deleteMany({ where: { projectId, id } });
    if (count === 0) throw notFound('run');
  }

  private async addInTurn(runId: string): Promise<void> {
    await this.queue.add(await findTurn(this.db, runId));
  }
}
