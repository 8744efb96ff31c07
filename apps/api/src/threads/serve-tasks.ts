import { settle } from '@qanat/studies/settle';

export type TaskList = Record<string, (input: never) => unknown>;

/** The default export of a module that a `ThreadPool` runs. */
export const serveTasks =
  (tasks: TaskList) =>
  ({ name, input }: { name: string; input: never }) =>
    settle(() => tasks[name](input));
