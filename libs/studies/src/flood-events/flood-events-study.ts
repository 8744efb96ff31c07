import { formatNumber, type Presentation } from '@qanat/figures';
import { InputError } from '@qanat/stats';
import { z } from 'zod';
import type { Study } from '../study/index.js';
import { findFloods } from './find-floods.js';
import { largestFirst, type FloodEvents } from './flood-events.js';
import { floodEventOptions } from './options.js';
import { describeFloodMethod, presentFloods } from './present-floods.js';
import { floodProducts } from './products.js';
import { readableTime } from '../study/wording.js';

const ROLE = 'record';
const options = z.strictObject(floodEventOptions);

function present(floods: FloodEvents): Presentation {
  const { events, record, meanInterarrivalYears, baseflowIndex } = floods;
  const [highest] = largestFirst(events);
  const fullest = events.reduce((a, b) => (b.volume > a.volume ? b : a), highest);
  const peak = `${formatNumber(highest.peak)} m³/s`;
  const volume = `${formatNumber(fullest.volume)} million m³`;
  const { lead = '', blocks, ...section } = presentFloods(floods);
  return {
    title: `Floods of ${record.name}`,
    findings: [
      lead,
      `The highest peak was ${peak} on ${readableTime(highest.peakTime)}.`,
      fullest === highest
        ? `That flood also had the largest volume, ${volume}.`
        : `The largest volume, ${volume}, came with the flood of ${readableTime(fullest.peakTime)}.`,
    ],
    keyFigures: [
      {
        label: 'Floods',
        value: formatNumber(events.length, 'integer'),
        detail: `${formatNumber(1 / meanInterarrivalYears)} a year`,
      },
      { label: 'Highest peak', value: peak, detail: readableTime(highest.peakTime) },
      { label: 'Largest volume', value: volume, detail: readableTime(fullest.peakTime) },
      {
        label: 'Baseflow',
        value: formatNumber(baseflowIndex, 'percent'),
        detail: 'of all flow on record',
      },
    ],
    sections: [
      {
        ...section,
        blocks: blocks.map((block) =>
          block.kind === 'table' ? { ...block, inSummary: true } : block,
        ),
      },
    ],
    method: describeFloodMethod(floods),
  };
}

export const floodEventsStudy: Study<typeof options, FloodEvents> = {
  name: 'flood-events',
  command: ['events', 'flood'],
  title: 'Flood events',
  description: 'Which floods does a record hold, and how high, large and long was each?',
  version: 1,
  inputs: [
    {
      role: ROLE,
      label: 'Discharge record',
      description: "A river's flow, daily or finer.",
      accepts: ['series'],
      variable: 'discharge',
    },
  ],
  options,
  tasks: [],
  async run(inputs, chosen) {
    const series = inputs[ROLE]?.[0];
    if (series?.kind !== 'series') {
      throw new InputError('WRONG_INPUT', 'There is no record to search. Give a discharge series.');
    }
    return findFloods(series, chosen);
  },
  present: ({ result }) => present(result),
  products: ({ result }) => floodProducts(result, ROLE),
};
