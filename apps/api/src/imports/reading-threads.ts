import { Injectable } from '@nestjs/common';
import { ThreadPool } from '../threads/thread-pool.js';
import type { ReadingTasks } from './reading-tasks.js';

/** Apart from the other pools, so that a large file holds up no page. */
@Injectable()
export class ReadingThreads extends ThreadPool<ReadingTasks> {
  constructor() {
    super(new URL('reading-tasks.js', import.meta.url), 20_000);
  }
}
