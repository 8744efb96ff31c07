import { workerData } from 'piscina';
import { loadTask, type Registry } from './registry.js';
import { settle, type Settled } from './settle.js';
import { yieldToServing } from './threads.js';

export interface TaskRequest {
  registry: Registry;
  task: string;
  input: unknown;
}

if (workerData.inBackground) yieldToServing();

/** The entry of the pool's threads. */
export default function runTask({ registry, task, input }: TaskRequest): Promise<Settled<unknown>> {
  return settle(async () => (await loadTask(registry, task)).run(input));
}
