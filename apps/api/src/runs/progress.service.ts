import { Injectable } from '@nestjs/common';
import { Database, isFinished } from '@qanat/db';
import type { Response } from 'express';
import { setTimeout as sleep } from 'node:timers/promises';
import { found } from '../http/api-error.js';
import type { Progress } from './runs.schemas.js';

const POLL_MS = 250;
/** Proxies drop a connection that stays silent. */
const REPEAT_MS = 15_000;

@Injectable()
export class ProgressService {
  constructor(private readonly db: Database) {}

  /** Sends the run's state at once and at each change, until it has ended or is deleted. */
  async stream(projectId: string, id: string, response: Response): Promise<void> {
    let state: Progress | null = found(await this.read(projectId, id), 'run');
    response.writeHead(200, {
      'Content-Type': 'text/event-stream',
      'Cache-Control': 'no-store, no-transform',
      'X-Accel-Buffering': 'no',
    });
    let sent = { data: '', at: 0 };
    while (state && !response.closed) {
      const data = JSON.stringify(state);
      if (data !== sent.data || Date.now() - sent.at > REPEAT_MS) {
        response.write(`data: ${data}\n\n`);
        sent = { data, at: Date.now() };
      }
      if (isFinished(state.status)) break;
      await sleep(POLL_MS);
      if (!response.closed) state = await this.read(projectId, id);
    }
    response.end();
  }

  private read(projectId: string, id: string): Promise<Progress | null> {
    const select = { status: true, progress: true, progressLabel: true };
    return this.db.run.findFirst({ where: { projectId, id }, select });
  }
}
