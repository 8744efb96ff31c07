import { seriesToCsv, syntheticRiver } from '@qanat/sample-data';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hasShared, sharedPath, timeCommand, type Measurement, type Suite } from '../measure.js';

function* floodStudy(record: string, file: string): Iterable<Measurement> {
  const { seconds, megabytes } = timeCommand(['flood', file, '--threads', '2']);
  yield { task: `${record}, time`, value: seconds, unit: 's', atMost: 5 };
  yield { task: `${record}, memory`, value: megabytes, unit: 'MB', atMost: 300 };
}

export default {
  title: 'The default flood study, as a whole command on two threads',
  needsShared: false,
  *run() {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'qanat-bench-'));
    try {
      const file = path.join(folder, 'river.csv');
      writeFileSync(file, seriesToCsv([syntheticRiver({ years: 50, seed: 1 })]));
      yield* floodStudy('Synthetic river, 50 years of daily flow', file);
    } finally {
      rmSync(folder, { recursive: true });
    }
    if (hasShared) {
      yield* floodStudy('Platte River, 52 years', sharedPath('data/flow/platte-brady.csv'));
    }
  },
} satisfies Suite;
