import { findStudy, studies } from '../studies.js';
import type { Study, Task } from '../study/index.js';

/** The URL of a module that exports `studies`; the built-in list if undefined. */
export type Registry = string | undefined;

async function loadStudies(registry: Registry): Promise<Study[]> {
  if (registry === undefined) return studies;
  const module: { studies: Study[] } = await import(registry);
  return module.studies;
}

export async function loadStudy(registry: Registry, name: string): Promise<Study> {
  return (await loadStudies(registry)).find((study) => study.name === name) ?? findStudy(name);
}

export async function loadTask(registry: Registry, name: string): Promise<Task<unknown, unknown>> {
  const tasks = (await loadStudies(registry)).flatMap((study) => study.tasks);
  const task = tasks.find((candidate) => candidate.name === name);
  if (!task) throw new Error(`No study lists the task "${name}" among its tasks.`);
  return task;
}
