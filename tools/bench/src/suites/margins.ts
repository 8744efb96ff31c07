import {
  createDistribution,
  createRandom,
  distributionNames,
  fitMargin,
  rankMargins,
} from '@qanat/stats';
import { analyseMargin, inlineContext } from '@qanat/studies';
import { cpuSeconds, peerTimings, type Suite } from '../measure.js';

const SAMPLES = 5;

function gevSample(seed: number, n: number): number[] {
  const { quantile } = createDistribution({
    distribution: 'gev',
    parameters: { location: 100, scale: 30, shape: 0.15 },
  });
  const random = createRandom(seed, 'bench');
  return Array.from({ length: n }, () => quantile(random.uniform()));
}

/** The mean over several samples, as the peer was timed. */
async function meanSeconds(n: number, work: (values: number[]) => unknown, calls = 1) {
  const samples = Array.from({ length: SAMPLES }, (_, seed) => gevSample(seed, n));
  const all = async () => {
    for (const values of samples) await work(values);
  };
  return (await cpuSeconds(all, { calls })) / SAMPLES;
}

export default {
  title: 'Marginal distributions, one thread',
  needsShared: true,
  async *run() {
    const { timings, scale } = peerTimings<{ scipyFits: { totalCpuSeconds: number } }>('hydrology');
    const peer = { name: 'SciPy', seconds: timings.scipyFits.totalCpuSeconds * scale, atLeast: 10 };
    const ranking = { estimator: 'likelihood', rankBy: 'aic' } as const;
    yield {
      task: 'All 15 distributions by likelihood, n = 60',
      value: await meanSeconds(
        60,
        (values) => distributionNames.map((name) => fitMargin(values, name, ranking)),
        10,
      ),
      unit: 's',
      peer,
    };
    yield {
      task: 'The same with every score and the ranking',
      value: await meanSeconds(60, (values) => rankMargins(values, ranking), 10),
      unit: 's',
      peer,
    };
    const request = {
      ...ranking,
      name: 'peak',
      unit: null,
      interarrivalYears: 1,
      tail: 'upper',
      bootstrap: 500,
      seed: 1,
      confidence: 0.9,
    } as const;
    yield {
      task: 'Ranking and 500 bootstrap refits of the best three, n = 50',
      value: await meanSeconds(50, (values) =>
        analyseMargin({ ...request, values }, inlineContext()),
      ),
      unit: 's',
      atMost: 0.6,
    };
  },
} satisfies Suite;
