import {
  blankGaps,
  coverageOf,
  describeRain,
  simulateRain,
  type RainModel,
  type RainRecord,
  type RainStatistics,
  type Stretch,
} from '@qanat/hydro';
import { createRandom, type Random } from '@qanat/stats';
import type { RunContext, Task } from '../study/index.js';
import { Evidence } from './evidence.js';
import type { RainfallOptions } from './options.js';

/** Replicates are handed out this many at a time, so that few results wait to be added up. */
const WAVE = 100;

/** `replicate` counts from 1. */
export const replicateStream = (seed: number, replicate: number): Random =>
  createRandom(seed, 'rainfall', replicate);

interface ReplicateInput {
  model: RainModel;
  coverage: Stretch[][];
  seed: number;
  replicate: number;
}

/** One replicate on the dates and gaps of the record, reduced to its statistics. */
export const replicateTask: Task<ReplicateInput, RainStatistics> = {
  name: 'rainfall.replicate',
  run: ({ model, coverage, seed, replicate }) =>
    describeRain(blankGaps(simulateRain(model, replicateStream(seed, replicate)), coverage)),
};

/** Simulates every replicate and adds them up in their order, whichever thread made each. */
export async function gatherEvidence(
  record: RainRecord,
  model: RainModel,
  { replicates, seed }: RainfallOptions,
  context: RunContext,
): Promise<Evidence> {
  const evidence = new Evidence(describeRain(record));
  const coverage = coverageOf(record);
  let done = 0;
  const report = () =>
    context.progress(++done / replicates, `Simulated ${done} of ${replicates} replicates`);
  let added = Promise.resolve();
  for (let first = 1; first <= replicates; first += WAVE) {
    const length = Math.min(WAVE, replicates - first + 1);
    const inputs = Array.from({ length }, (_, i) => ({
      model,
      coverage,
      seed,
      replicate: first + i,
    }));
    const earlier = added;
    added = Promise.all([context.map(replicateTask, inputs, report), earlier]).then(([wave]) =>
      wave.forEach((statistics) => evidence.add(statistics)),
    );
    // Two waves are under way at a time, so that no thread waits for the end of one.
    await Promise.race([earlier, added]);
  }
  await added;
  return evidence;
}
