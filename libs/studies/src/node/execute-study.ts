import { inlineContext, runStudy, type Inputs, type Report } from '../study/index.js';
import { startIsolatedStudy } from './isolated-study.js';
import { loadStudy } from './registry.js';
import { shareInParts, type Sharing } from './share-in-parts.js';
import type { Storable } from './storable.js';
import { mapThrough } from './task-mapper.js';
import { createTaskPool, type TaskPoolOptions } from './task-pool.js';

export interface Execution extends Omit<TaskPoolOptions, 'inBackground'> {
  study: string;
  inputs: Inputs;
  options: Record<string, unknown>;
  signal?: AbortSignal;
  onProgress?(fraction: number, label: string): void;
}

export interface BackgroundExecution extends Execution {
  /** Hears what the study expects to take on one core, before it begins, if it can tell. */
  onEstimate?(seconds: number): void;
  sharing?: Sharing;
}

async function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value> {
  let onAbort = () => {};
  const aborted = new Promise<never>((_, reject) => {
    onAbort = () => reject(signal.reason);
    if (signal.aborted) onAbort();
    signal.addEventListener('abort', onAbort);
  });
  try {
    return await Promise.race([aborted, work]);
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}

/**
 * Carries out a study here, with its tasks on up to `threads` threads, all of which have ended when
 * it returns. The report does not depend on their number. An abort rejects with the signal's reason.
 */
export async function executeStudy(execution: Execution): Promise<Report> {
  const { registry, inputs, options, threads } = execution;
  const { signal = new AbortController().signal, onProgress: progress = () => {} } = execution;
  signal.throwIfAborted();

  const study = await loadStudy(registry, execution.study);
  const pool = createTaskPool(execution);
  const map = mapThrough(pool.map, threads > 1 ? 0 : Infinity, signal);
  try {
    const context = inlineContext({ signal, progress, map });
    return await unlessAborted(runStudy(study, inputs, options, context), signal);
  } finally {
    await pool.close();
  }
}

/**
 * Like `executeStudy`, for a server: the study itself runs in a thread too. The caller's event loop
 * then stays free, and `signal` and `memoryLimitMb` bind all of the work, not only its tasks.
 */
export async function executeInBackground(execution: BackgroundExecution): Promise<Storable> {
  const { registry, study, inputs, options, threads, memoryLimitMb, sharing, onEstimate } =
    execution;
  const { signal = new AbortController().signal, onProgress: progress = () => {} } = execution;
  signal.throwIfAborted();

  const pool = createTaskPool({ ...execution, inBackground: true });
  const shareFrom = Date.now() + (sharing?.afterMs ?? Infinity);
  const mapTasks = sharing
    ? shareInParts(pool.map, sharing.runParts, { threads, shareFrom })
    : pool.map;
  const delegateFrom = threads > 1 ? 0 : shareFrom;
  const isolated = startIsolatedStudy(
    { registry, study, inputs, options, delegateFrom, estimate: onEstimate !== undefined },
    { mapTasks, progress, onEstimate, memoryLimitMb },
  );
  try {
    return await unlessAborted(isolated.result, signal);
  } finally {
    await Promise.all([isolated.stop(), pool.close()]);
  }
}
