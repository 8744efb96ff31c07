import { HttpStatus, Injectable } from '@nestjs/common';
import { unwrap } from '@qanat/studies/settle';
import type { Response } from 'express';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ApiError, found } from '../http/api-error.js';
import { streamDownload } from '../http/stream-download.js';
import { resourceLimits } from '../threads/thread-pool.js';
import { ResultsService } from './results.service.js';

const MOST_AT_ONCE = 6;

async function pump(thread: Worker, fileName: string, response: Response): Promise<void> {
  async function next() {
    thread.postMessage('next');
    const [settled] = await once(thread, 'message');
    return unwrap<Uint8Array | undefined>(settled);
  }
  const first = found(await next(), 'export');
  async function* chunks() {
    for (let chunk: Uint8Array | undefined = first; chunk; chunk = await next()) yield chunk;
  }
  await streamDownload(response, fileName, chunks());
}

@Injectable()
export class ExportsService {
  private underWay = 0;

  constructor(private readonly results: ResultsService) {}

  /** Streams one of a result's exports from a thread of its own. */
  async stream(projectId: string, id: string, name: string, response: Response): Promise<void> {
    const { stored } = await this.results.load(projectId, id);
    if (this.underWay >= MOST_AT_ONCE) {
      const message = `${MOST_AT_ONCE} downloads are being made already. Try again in a minute.`;
      throw new ApiError(HttpStatus.TOO_MANY_REQUESTS, 'BUSY', message);
    }
    const thread = new Worker(new URL('export-thread.js', import.meta.url), {
      workerData: { stored, name },
      resourceLimits,
    });
    this.underWay++;
    try {
      await pump(thread, name, response);
    } finally {
      this.underWay--;
      await thread.terminate();
    }
  }
}
