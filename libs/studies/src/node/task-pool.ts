import type { Piscina } from 'piscina';
import { inLanes } from './in-lanes.js';
import type { Registry } from './registry.js';
import { settle, unwrap, type Settled } from './settle.js';
import type { TaskMapper } from './task-mapper.js';
import type { TaskRequest } from './task-thread.js';
import { explainThreadError, threadEntry, threadOptions, type Nursery } from './threads.js';

export interface TaskPoolOptions {
  threads: number;
  /** The most heap that each thread may use. */
  memoryLimitMb?: number;
  /** How much short-lived memory each thread may use beside that. */
  nursery?: Nursery;
  /** Whether the threads give way to a server's other work. */
  inBackground?: boolean;
  registry?: Registry;
}

export interface TaskPool {
  map: TaskMapper;
  /** Ends the threads, even in mid-task. */
  close(): Promise<void>;
}

/** One task running and one waiting keep a thread busy without copying every input at once. */
const TASKS_PER_THREAD = 2;

/** Threads that run the studies' tasks. None starts until it has work. */
export function createTaskPool(options: TaskPoolOptions): TaskPool {
  const { threads, memoryLimitMb, nursery, inBackground, registry } = options;
  let started: Promise<Piscina<TaskRequest, Settled<unknown>>> | undefined;
  let closed: Promise<void> | undefined;
  let death: unknown;

  async function start() {
    const { Piscina } = await import('piscina');
    const pool = new Piscina<TaskRequest, Settled<unknown>>({
      filename: threadEntry('task-thread'),
      minThreads: 0,
      maxThreads: threads,
      idleTimeout: 60_000,
      recordTiming: false,
      workerData: { inBackground },
      ...threadOptions(memoryLimitMb, nursery),
    });
    return pool.on('error', giveUp);
  }

  /** Piscina does not replace a dead thread, so the tasks in its queue would wait for ever. */
  async function giveUp(error: unknown): Promise<Settled<never>> {
    death ??= explainThreadError(error, memoryLimitMb);
    await close();
    return settle(() => Promise.reject(death));
  }

  async function run(task: string, input: unknown): Promise<unknown> {
    const pool = closed ? undefined : await (started ??= start());
    if (!pool || closed) throw death ?? new Error('The pool of threads is closed.');
    return unwrap(await pool.run({ registry, task, input }).catch(giveUp));
  }

  const map: TaskMapper = (task, inputs, onOutput) =>
    inLanes(inputs.entries(), threads * TASKS_PER_THREAD, async ([index, input]) =>
      onOutput(await run(task, input), index),
    );

  async function close() {
    await (closed ??= Promise.resolve(started).then((pool) => pool?.destroy()));
  }

  return { map, close };
}
