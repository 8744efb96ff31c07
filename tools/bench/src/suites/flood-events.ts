import { downsample } from '@qanat/hydro';
import { syntheticRiver } from '@qanat/sample-data';
import { floodEventsStudy, runStudy } from '@qanat/studies';
import { cpuSeconds, type Suite } from '../measure.js';

export default {
  title: 'Records and flood events',
  needsShared: false,
  async *run() {
    const daily = syntheticRiver({ years: 50 });
    const hourly = syntheticRiver({ years: 120, step: 'hour' });
    const tasks = {
      'Annual floods of 50 years, daily': () => runStudy(floodEventsStudy, { record: [daily] }),
      'Three floods a year of 120 years, hourly': () =>
        runStudy(floodEventsStudy, { record: [hourly] }, { perYear: 3 }),
      'A million values thinned for a plot': () => downsample(hourly, { buckets: 2000 }),
    };
    for (const [task, work] of Object.entries(tasks)) {
      yield { task, value: await cpuSeconds(work), unit: 's' };
    }
  },
} satisfies Suite;
