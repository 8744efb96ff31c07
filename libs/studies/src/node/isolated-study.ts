import { Worker } from 'node:worker_threads';
import type { RunContext } from '../study/index.js';
import type { FromStudy, StudyRequest, ToStudy } from './messages.js';
import { settle, unwrap, type Settled } from './settle.js';
import type { Storable } from './storable.js';
import type { TaskMapper } from './task-mapper.js';
import { explainThreadError, threadEntry, threadOptions } from './threads.js';

interface Host {
  mapTasks: TaskMapper;
  progress: RunContext['progress'];
  onEstimate: ((seconds: number) => void) | undefined;
  memoryLimitMb: number | undefined;
}

/** Starts a study in a thread of its own. `stop` must be called, however the run ends. */
export function startIsolatedStudy(
  request: StudyRequest,
  { mapTasks, progress, onEstimate, memoryLimitMb }: Host,
): { result: Promise<Storable>; stop(): Promise<unknown> } {
  const thread = new Worker(threadEntry('study-thread'), {
    workerData: request,
    ...threadOptions(memoryLimitMb),
  });
  const send = (message: ToStudy) => thread.postMessage(message);

  async function serve({ id, task, inputs }: Extract<FromStudy, { type: 'map' }>) {
    const outcome = await settle(() =>
      mapTasks(task, inputs, (output, index) => send({ type: 'output', id, output, index })),
    );
    send({ type: 'mapped', id, outcome });
  }

  const finished = new Promise<Settled<Storable>>((resolve, reject) => {
    thread.on('message', (message: FromStudy) => {
      if (message.type === 'progress') progress(message.fraction, message.label);
      else if (message.type === 'estimate') onEstimate?.(message.seconds);
      else if (message.type === 'map') serve(message).catch(reject);
      else resolve(message.outcome);
    });
    thread.on('error', (error) => reject(explainThreadError(error, memoryLimitMb)));
    thread.on('exit', (code) => reject(new Error(`The study's thread ended with code ${code}.`)));
  });
  return { result: finished.then(unwrap), stop: () => thread.terminate() };
}
