import type { RunContext, Task } from '../study/index.js';

/**
 * What backs `context.map`: it runs the named task on every input, anywhere and in any order,
 * hands each output to `onOutput`, and ends when all are done.
 */
export type TaskMapper = (
  task: string,
  inputs: unknown[],
  onOutput: (output: unknown, index: number) => void,
) => Promise<void>;

/** Runs tasks in the calling thread until the time `delegateFrom`, and from then on by `mapper`. */
export function mapThrough(
  mapper: TaskMapper,
  delegateFrom: number,
  signal?: AbortSignal,
): RunContext['map'] {
  return async <In, Out>(
    task: Task<In, Out>,
    inputs: In[],
    onEach?: (output: Out, index: number) => void,
  ) => {
    const outputs = new Array<Out>(inputs.length);
    function keep(output: Out, index: number) {
      outputs[index] = output;
      onEach?.(output, index);
    }
    let done = 0;
    for (; done < inputs.length && Date.now() < delegateFrom; done++) {
      signal?.throwIfAborted();
      keep(task.run(inputs[done]), done);
    }
    if (done < inputs.length) {
      await mapper(task.name, inputs.slice(done), (output, index) =>
        keep(output as Out, done + index),
      );
    }
    return outputs;
  };
}
