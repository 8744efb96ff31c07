import {
  runRainTrial,
  startRainFit,
  type RainFit,
  type RainRecord,
  type RainTrial,
  type TrialOutcome,
} from '@qanat/hydro';
import type { RunContext, Task } from '../study/index.js';
import { correlationOf, type RainfallOptions } from './options.js';

/** A fit asks for trials this many times at most. */
const ROUNDS = 7;

export const trialTask: Task<RainTrial, TrialOutcome> = {
  name: 'rainfall.trial',
  run: runRainTrial,
};

/** Fits the generator, with its trial simulations as tasks. */
export async function fitGenerator(
  record: RainRecord,
  options: RainfallOptions,
  context: RunContext,
): Promise<RainFit> {
  const { parameters, estimator } = options;
  const fitting = startRainFit(record, {
    extended: options.model === 'extended',
    parameters,
    estimator,
    correlation: correlationOf(options),
  });
  let outcomes: TrialOutcome[] = [];
  for (let round = 0; ; round++) {
    context.progress(Math.min(1, round / ROUNDS), 'Fitting the model');
    const step = fitting.next(outcomes);
    if (step.done) return step.value;
    outcomes = await context.map(trialTask, step.value);
  }
}
