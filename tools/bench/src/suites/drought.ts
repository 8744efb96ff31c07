import { standardizedPrecipitation } from '@qanat/hydro';
import { readDataset } from '@qanat/readers';
import { mean } from '@qanat/stats';
import { readFileSync } from 'node:fs';
import { cpuSeconds, peerTimings, sharedPath, timeCommand, type Suite } from '../measure.js';

const MONTHS = 47 * 12;

/** The peer's input: 47 years of 40 gauges and the first again, with gaps filled by monthly means. */
function peerRecords() {
  const { series } = readDataset(
    readFileSync(sharedPath('data/monthly/trentino.csv')),
    'trentino.csv',
  );
  return [...series, series[0]].map(({ start, values }) => {
    const cut = values.subarray(0, MONTHS);
    const normal = (month: number) =>
      mean(cut.filter((total, i) => i % 12 === month % 12 && !Number.isNaN(total)));
    return { start, values: cut.map((total, i) => (Number.isNaN(total) ? normal(i) : total)) };
  });
}

export default {
  title: 'Drought',
  needsShared: true,
  async *run() {
    const { timings, scale } = peerTimings<{ spi: { cpuSeconds: number } }>('hydrology');
    const records = peerRecords();
    const allWindows = () =>
      records.map((rain) =>
        Array.from({ length: 12 }, (_, i) => standardizedPrecipitation(rain, i + 1)),
      );
    yield {
      task: 'SPI at 12 windows, 41 stations × 47 years',
      value: await cpuSeconds(allWindows, { rounds: 5 }),
      unit: 's',
      peer: { name: 'R SPEI', seconds: timings.spi.cpuSeconds * scale, atLeast: 40 },
    };

    const file = (ending: string) => sharedPath(`data/monthly/iran-synoptic${ending}.csv`);
    const further = ['stations', 'tmax', 'tmin'].flatMap((name) => [`--${name}`, file(`-${name}`)]);
    const command = ['drought', file(''), ...further, '--threads', '2', '--json'];
    const indices = timeCommand([...command, '--indices-only']);
    yield {
      task: 'All indices, 40 stations, two threads',
      value: indices.seconds,
      unit: 's',
      atMost: 15,
    };
    const whole = timeCommand(command);
    yield {
      task: 'The whole study, 40 stations, two threads',
      value: whole.seconds,
      unit: 's',
      atMost: 60,
    };
    yield { task: 'Its peak memory', value: whole.megabytes, unit: 'MB', atMost: 600 };
  },
} satisfies Suite;
