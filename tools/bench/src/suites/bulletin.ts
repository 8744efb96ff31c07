import { readDataset } from '@qanat/readers';
import { createBulletin, parseBulletinOptions } from '@qanat/studies/bulletin';
import type { BulletinRequest } from '@qanat/studies/bulletin';
import { readFileSync } from 'node:fs';
import { cpuSeconds, sharedPath, type Suite } from '../measure.js';

const read = (name: string) => readDataset(readFileSync(sharedPath('data/monthly', name)), name);

export default {
  title: 'Bulletin',
  needsShared: true,
  async *run() {
    const { stations } = read('iran-synoptic-stations.csv');
    const request: BulletinRequest = {
      region: { name: 'Iran', unrecorded: [] },
      series: read('iran-synoptic.csv').series.map((series) => ({
        ...series,
        variable: 'precipitation',
        station: stations.find(({ id }) => id === series.name),
      })),
      calendar: 'gregorian',
      period: '2017-12',
      options: parseBulletinOptions({}),
      revision: 0,
      issuedOn: '5 January 2018',
    };
    yield {
      task: 'A bulletin with its PDF and data files, 40 stations × 50 years',
      // One round, since each bulletin starts in a new thread.
      value: await cpuSeconds(() => createBulletin(request), { rounds: 1 }),
      unit: 's',
      atMost: 30,
    };
  },
} satisfies Suite;
