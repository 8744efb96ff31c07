import { Injectable } from '@nestjs/common';
import { ThreadPool } from '../threads/thread-pool.js';
import type { ResultTasks } from './result-tasks.js';

@Injectable()
export class ResultThreads extends ThreadPool<ResultTasks> {
  constructor() {
    super(new URL('result-tasks.js', import.meta.url), 5 * 60_000);
  }
}
