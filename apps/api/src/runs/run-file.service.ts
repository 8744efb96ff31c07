import { Injectable } from '@nestjs/common';
import { Database, loadRunInputs } from '@qanat/db';
import { writeRunFile } from '@qanat/studies/node';
import type { Response } from 'express';
import { conflict, found } from '../http/api-error.js';
import { streamDownload } from '../http/stream-download.js';

export const runFileName = (runId: string) => `qanat-run-${runId.slice(-8)}.json`;

@Injectable()
export class RunFileService {
  constructor(private readonly db: Database) {}

  /** Streams a run's options, and its inputs as it read them. */
  async stream(projectId: string, id: string, response: Response): Promise<void> {
    const { db } = this;
    const inputs = {
      omit: { seriesLabels: true, eventNumbers: true },
      orderBy: { position: 'asc' },
    } as const;
    const run = found(
      await db.run.findFirst({ where: { projectId, id }, include: { inputs } }),
      'run',
    );
    const gone = run.inputs.find((input) => !input.seriesVersionId && !input.eventSetId);
    if (gone) {
      const message = `"${gone.name}" has been deleted, so this run cannot be repeated. Import it again and start a new run.`;
      throw conflict('INPUT_DELETED', message);
    }

    async function* entries() {
      for (const { role, position } of run.inputs) {
        const [input] = found((await loadRunInputs(db, run.id, position))[role], 'run');
        yield { role, input };
      }
    }
    const options = run.options as Record<string, unknown>;
    const text = writeRunFile({ study: run.study, options }, entries());
    await streamDownload(response, runFileName(run.id), text);
  }
}
