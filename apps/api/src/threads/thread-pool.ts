import type { OnApplicationShutdown } from '@nestjs/common';
import { readLimits, tooLargeForMemory } from '@qanat/readers';
import { unwrap } from '@qanat/studies/settle';
import { Piscina } from 'piscina';
import type { TaskList } from './serve-tasks.js';

export const resourceLimits = { maxOldGenerationSizeMb: readLimits.memoryMb };

function explain(error: NodeJS.ErrnoException): never {
  throw error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLargeForMemory() : error;
}

/** Threads for work that takes too long for the loop that serves requests. */
export abstract class ThreadPool<Tasks extends TaskList> implements OnApplicationShutdown {
  private readonly pool: Piscina;

  protected constructor(module: URL, idleTimeout: number) {
    const size = { minThreads: 0, maxThreads: 2 };
    this.pool = new Piscina({ filename: module.href, ...size, idleTimeout, resourceLimits });
  }

  async run<Name extends keyof Tasks>(name: Name, input: Parameters<Tasks[Name]>[0]) {
    return unwrap<ReturnType<Tasks[Name]>>(await this.pool.run({ name, input }).catch(explain));
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.destroy();
  }
}
