import { fitRainModel, prepareRainNetwork, simulateRain, type RainFitOptions } from '@qanat/hydro';
import { readDataset } from '@qanat/readers';
import { createRandom } from '@qanat/stats';
import { readFileSync } from 'node:fs';
import { cpuSeconds, peerTimings, sharedPath, timeCommand, type Suite } from '../measure.js';

interface Timings {
  numpyWilks: { simulateCpuSeconds: number };
}

const extended: RainFitOptions = {
  extended: true,
  parameters: 'stationary',
  correlation: 'matched',
  estimator: 'thom',
};
const published: RainFitOptions = { ...extended, extended: false, correlation: 'published' };

export default {
  title: 'The rainfall generator on the Trentino network, 36 gauges and 30 years',
  needsShared: true,
  async *run() {
    const file = sharedPath('data/daily-network/trentino.csv');
    const { series } = readDataset(readFileSync(file), file);
    const { record } = prepareRainNetwork(
      series,
      { calendar: 'gregorian', firstMonth: 1, length: 12 },
      0.1,
    );
    const { timings, scale } = peerTimings<Timings>('hydrology');
    const random = createRandom(1);

    const { model } = fitRainModel(record, published);
    yield {
      task: 'One replicate of the published model, one thread',
      value: await cpuSeconds(() => simulateRain(model, random), { calls: 10 }),
      unit: 's',
      peer: { name: 'NumPy', seconds: timings.numpyWilks.simulateCpuSeconds * scale, atLeast: 3 },
    };
    yield {
      task: 'Fitting the extended model, one thread',
      value: await cpuSeconds(() => fitRainModel(record, extended), { rounds: 1 }),
      unit: 's',
      atMost: 10,
    };

    const { seconds, megabytes } = timeCommand([
      'rainfall',
      file,
      '--replicates',
      '1000',
      '--threads',
      '2',
    ]);
    const task = 'The command: fit and 1,000 scored replicates, two threads';
    yield { task, value: seconds, unit: 's', atMost: 120 };
    yield { task: 'Its peak memory', value: megabytes, unit: 'MB', atMost: 500 };
  },
} satisfies Suite;
