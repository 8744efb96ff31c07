/**
 * A named unit of independent work. It may run in another thread or process, so its input and
 * output must survive structured cloning, and its output must depend on its input alone.
 */
export interface Task<In, Out> {
  /** Unique among all studies: `joint.bands`. */
  name: string;
  run(input: In): Out;
}

export interface RunContext {
  signal: AbortSignal;
  /** `fraction` of the whole run is done; `label` says what is under way. */
  progress(fraction: number, label: string): void;
  /** Runs `task` on each input. Outputs keep the inputs' order; `onEach` sees them as they end. */
  map<In, Out>(
    task: Task<In, Out>,
    inputs: In[],
    onEach?: (output: Out, index: number) => void,
  ): Promise<Out[]>;
}

/** A context that does all work in the calling thread. */
export function inlineContext(overrides: Partial<RunContext> = {}): RunContext {
  const signal = overrides.signal ?? new AbortController().signal;
  return {
    signal,
    progress: () => {},
    map: async (task, inputs, onEach) =>
      inputs.map((input, index) => {
        signal.throwIfAborted();
        const output = task.run(input);
        onEach?.(output, index);
        return output;
      }),
    ...overrides,
  };
}

/** A context whose progress from 0 to 1 fills the stretch `from` to `to` of its parent's. */
export function stage(context: RunContext, from: number, to: number): RunContext {
  return {
    ...context,
    progress: (fraction, label) => context.progress(from + (to - from) * fraction, label),
  };
}

/** `context.map` that reports the share of inputs done, under `label`. */
export function mapWithProgress<In, Out>(
  context: RunContext,
  label: string,
  task: Task<In, Out>,
  inputs: In[],
): Promise<Out[]> {
  let done = 0;
  context.progress(0, label);
  return context.map(task, inputs, () => context.progress(++done / inputs.length, label));
}
