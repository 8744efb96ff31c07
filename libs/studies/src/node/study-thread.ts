// The entry of the thread in which an isolated study runs.
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { checkInputs, inlineContext, parseOptions, runStudy } from '../study/index.js';
import type { FromStudy, StudyRequest, ToStudy } from './messages.js';
import { loadStudy } from './registry.js';
import { settle, unwrap } from './settle.js';
import { toStorable } from './storable.js';
import { mapThrough, type TaskMapper } from './task-mapper.js';
import { yieldToServing } from './threads.js';

const SMALLEST_REPORTED_STEP = 0.001;

if (!parentPort) throw new Error('This module is the entry of a thread.');
yieldToServing();
const port = parentPort;
const { registry, study: name, inputs, options, delegateFrom, estimate }: StudyRequest = workerData;
const send = (message: FromStudy) => port.postMessage(message);

let mapCount = 0;
const delegate: TaskMapper = async (task, taskInputs, onOutput) => {
  const id = mapCount++;
  send({ type: 'map', id, task, inputs: taskInputs });
  for await (const [message] of on(port, 'message') as AsyncIterable<[ToStudy]>) {
    if (message.id !== id) continue;
    if (message.type === 'mapped') return unwrap(message.outcome);
    onOutput(message.output, message.index);
  }
};

let reported = { fraction: 0, label: '' };
function progress(fraction: number, label: string): void {
  const step = Math.abs(fraction - reported.fraction);
  if (label === reported.label && step < SMALLEST_REPORTED_STEP) return;
  reported = { fraction, label };
  send({ type: 'progress', ...reported });
}

// A study may have a map under way for each of its stations, and each map listens.
port.setMaxListeners(0);
const context = inlineContext({ progress, map: mapThrough(delegate, delegateFrom) });
const outcome = await settle(async () => {
  const study = await loadStudy(registry, name);
  if (estimate && study.estimate) {
    const parsed = parseOptions(study, options);
    checkInputs(study, inputs);
    send({ type: 'estimate', seconds: study.estimate(inputs, parsed).seconds });
  }
  return toStorable(study, await runStudy(study, inputs, options, context));
});
send({ type: 'finished', outcome });
