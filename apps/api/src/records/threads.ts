import { Injectable } from '@nestjs/common';
import { ThreadPool } from '../threads/thread-pool.js';
import type { Tasks } from './thread-tasks.js';

@Injectable()
export class Threads extends ThreadPool<Tasks> {
  constructor() {
    super(new URL('thread-tasks.js', import.meta.url), 60_000);
  }
}
