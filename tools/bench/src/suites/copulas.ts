import { readFileSync } from 'node:fs';
import { bootstrapSn, copulaLabel, createCopula, fitCopula, rankCopulas } from '@qanat/stats';
import type { CopulaModel, CopulaName } from '@qanat/stats';
import { cpuSeconds, peerTimings, sharedPath, type Suite } from '../measure.js';

interface Timings {
  benchmarks: { id: string; copula?: { seconds: number } }[];
}

export default {
  title: 'Copulas, n = 60, one thread',
  needsShared: true,
  async *run() {
    const { timings, scale } = peerTimings<Timings>('copula');
    const rows = readFileSync(sharedPath('reference/samples/gumbel-n60.csv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    const [u, v] = [0, 1].map((column) => rows.map((row) => Number(row.split(',')[column])));
    const method = 'likelihood';
    const fit = (family: CopulaName): CopulaModel => {
      const estimate = fitCopula(u, v, { family, rotation: 0 }, { method });
      if (!estimate.model) throw new Error(estimate.reason);
      return estimate.model;
    };

    // Ranking comes first, as in a study: the tests then run on code that has met every family.
    const ranking = await cpuSeconds(() => rankCopulas(u, v, { method, rankBy: 'aic' }), {
      calls: 5,
    });
    yield { task: 'Fit and rank all families and rotations', value: ranking, unit: 's' };

    for (const family of ['gumbel', 'frank', 'student', 'galambos', 'bb1', 'bb7'] as const) {
      const test = () =>
        bootstrapSn({ u, v, model: fit(family), method, seed: 1, from: 0, to: 1000 });
      const peer = timings.benchmarks.find(({ id }) => id === `gof-${family}-n60-1000`)?.copula;
      yield {
        task: `Bootstrap test, 1,000 replicates, ${copulaLabel({ family, rotation: 0 })}`,
        value: await cpuSeconds(test),
        unit: 's',
        peer: peer && { name: 'R copula', seconds: peer.seconds * scale, atLeast: 100 },
      };
    }

    const student = createCopula(fit('student'));
    yield {
      task: 'Kendall function of a Student copula at t = 0.99',
      value: await cpuSeconds(() => student.kendallFunction(0.99), { calls: 100 }),
      unit: 's',
    };
  },
} satisfies Suite;
