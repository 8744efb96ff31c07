import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import {
  compress,
  Database,
  discardedImport,
  loadImportFile,
  saveImportFile,
  storeContents,
  toJson,
} from '@qanat/db';
import type { ImportOutcome, Row } from '@qanat/db';
import { ImportQueue } from '@qanat/queue';
import { compareSeries } from '@qanat/readers';
import type { Logger } from 'pino';
import { found, type ErrorBody } from '../http/api-error.js';
import { downloadBytes } from '../http/responses.js';
import { LOGGER, SETTINGS, type ApiSettings } from '../settings.js';
import type { Import, ImportQuery } from './imports.schemas.js';
import { ReadingThreads } from './reading-threads.js';

/** A larger file goes to the queue unread. */
const READ_AT_ONCE_BYTES = 4 * 2 ** 20;

const omit = { content: true } as const;
const nothing: ImportOutcome = { series: [], eventSetId: null, stationCount: 0, warnings: [] };

const toImport = (row: Omit<Row.Import, 'content'>): Import => ({
  ...row,
  ...((row.outcome as ImportOutcome | null) ?? nothing),
  error: row.error as ErrorBody | null,
});

@Injectable()
export class ImportsService implements OnApplicationShutdown {
  /** Opened at the first large file. */
  private queue?: ImportQueue;

  constructor(
    private readonly db: Database,
    private readonly threads: ReadingThreads,
    @Inject(SETTINGS) private readonly settings: ApiSettings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  /** Stores a small file at once, and queues a large one. */
  async confirm(
    projectId: string,
    userId: string,
    bytes: Buffer,
    query: ImportQuery,
  ): Promise<Import> {
    const { fileName, options = {} } = query;
    const separate = query.existing === 'separate';
    const dataset =
      bytes.length <= READ_AT_ONCE_BYTES &&
      (await this.threads.run('readIfSmall', { bytes, fileName, options }));
    const data = {
      ...{ projectId, fileName, separate, options: toJson(options), createdById: userId },
      byteCount: bytes.length,
      content: await compress(bytes),
    };
    if (!dataset) {
      const row = await this.db.$transaction(async (transaction) => {
        const waiting = {
          ...data,
          content: new Uint8Array(),
          status: 'queued',
          progress: 0,
        } as const;
        const created = await transaction.import.create({ data: waiting, omit });
        await saveImportFile(transaction, created.id, data.content);
        return created;
      });
      this.enqueue(row.id);
      return toImport(row);
    }

    return this.db.$transaction(async (transaction) => {
      const file = await transaction.import.create({ data, omit });
      const compare = separate ? undefined : compareSeries;
      const destination = { projectId, file, compare };
      const outcome = toJson(await storeContents(transaction, destination, dataset));
      return toImport(
        await transaction.import.update({ where: { id: file.id }, data: { outcome }, omit }),
      );
    });
  }

  /** Those that wait, run or have failed, oldest first. */
  async pending(projectId: string): Promise<Import[]> {
    const rows = await this.db.import.findMany({
      where: this.unsettled(projectId),
      omit,
      orderBy: { id: 'asc' },
    });
    return rows.map(toImport);
  }

  async get(projectId: string, id: string): Promise<Import> {
    return toImport(
      found(await this.db.import.findFirst({ where: { projectId, id }, omit }), 'import'),
    );
  }

  /** The worker sees the row change, and stops. An import that has succeeded stays as it is. */
  async cancel(projectId: string, id: string): Promise<Import> {
    await this.db.import.updateMany({
      where: { ...this.unsettled(projectId), id },
      data: discardedImport('cancelled'),
    });
    return this.get(projectId, id);
  }

  async original(projectId: string, id: string) {
    const where = { projectId, id, status: 'succeeded' } as const;
    const file = found(await this.db.import.findFirst({ where, omit }), 'import');
    return downloadBytes(file.fileName, await loadImportFile(this.db, file));
  }

  async onApplicationShutdown(): Promise<void> {
    await this.queue?.close();
  }

  private unsettled(projectId: string) {
    const statuses: Row.RunStatus[] = ['queued', 'running', 'failed'];
    return { projectId, status: { in: statuses } };
  }

  /** Does not wait for the queue: if that is down, a worker will find the row by itself. */
  private enqueue(importId: string): void {
    const warn = (err: Error) => this.logger.warn({ err }, 'Queue fault');
    this.queue ??= new ImportQueue({ ...this.settings, onError: warn });
    this.queue.add(importId).catch(warn);
  }
}
