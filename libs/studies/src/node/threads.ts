import { InputError } from '@qanat/stats';
import { createRequire } from 'node:module';
import { constants, setPriority } from 'node:os';
import type { WorkerOptions } from 'node:worker_threads';

/** Threads cannot run TypeScript, so their entry is the built one even when this file is not. */
export const threadEntry = (name: 'study-thread' | 'task-thread') =>
  createRequire(import.meta.url).resolve(`@qanat/studies/${name}`);

/**
 * Below `usual`, a task's arrays outlive the nursery and only full collections free them. With
 * `roomy` nearly all die young, which spares a long search about a tenth of its time.
 */
const NURSERY_MB = { usual: 48, roomy: 192 };

export type Nursery = keyof typeof NURSERY_MB;

export function threadOptions(
  memoryLimitMb: number | undefined,
  nursery: Nursery = 'usual',
): Required<Pick<WorkerOptions, 'execArgv' | 'resourceLimits'>> {
  return {
    execArgv: [],
    resourceLimits: {
      maxYoungGenerationSizeMb: NURSERY_MB[nursery],
      maxOldGenerationSizeMb: memoryLimitMb,
    },
  };
}

/** A thread's death by lack of memory as an `InputError`, since trying again would not help. */
export function explainThreadError(error: unknown, memoryLimitMb: number | undefined): unknown {
  if (Object(error).code !== 'ERR_WORKER_OUT_OF_MEMORY') return error;
  const limit = memoryLimitMb === undefined ? '' : ` (${memoryLimitMb} MB for each thread)`;
  return new InputError(
    'OUT_OF_MEMORY',
    `The run needed more memory than it may use${limit}. ` +
      'Use fewer replicates or less data, or raise the limit.',
  );
}

/**
 * Lets the calling thread give way to those that serve requests and renew locks. Only Linux keeps a
 * priority for each thread: elsewhere the whole process would be slowed.
 */
export function yieldToServing(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // A sandbox may forbid it, and the work is still right.
  }
}
