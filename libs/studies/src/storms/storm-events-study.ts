import { formatNumber, type Presentation } from '@qanat/figures';
import { z } from 'zod';
import type { Study } from '../study/index.js';
import { readableTime } from '../study/wording.js';
import { findStorms, type StormEvents } from './find-storms.js';
import { recordSlot, stormOptions } from './options.js';
import {
  deepestFirst,
  describeStormMethod,
  describeStorms,
  stormsSection,
} from './present-storms.js';
import { stormProducts } from './products.js';

const options = z.strictObject(stormOptions);

function present(storms: StormEvents): Presentation {
  const { events, record, meanInterarrivalYears } = storms;
  const [deepest] = deepestFirst(events);
  const fiercest = events.reduce((a, b) => (b.maxIntensity > a.maxIntensity ? b : a));
  const depth = `${formatNumber(deepest.depth)} mm`;
  const unbroken = events.filter(({ dryHours }) => dryHours === 0).length / events.length;
  return {
    title: `Storms of ${record.name}`,
    findings: [
      describeStorms(storms),
      `The deepest brought ${depth}, and began on ${readableTime(deepest.start)}.`,
    ],
    keyFigures: [
      {
        label: 'Storms',
        value: formatNumber(events.length, 'integer'),
        detail: `${formatNumber(1 / meanInterarrivalYears)} a year`,
      },
      { label: 'Deepest', value: depth, detail: readableTime(deepest.start) },
      {
        label: 'Wettest hour',
        value: `${formatNumber(fiercest.maxIntensity)} mm`,
        detail: `in the storm of ${readableTime(fiercest.start.slice(0, 10))}`,
      },
      { label: 'Unbroken', value: formatNumber(unbroken, 'percent'), detail: 'have no dry hour' },
    ],
    sections: [stormsSection(storms, true)],
    method: describeStormMethod(storms),
  };
}

export const stormEventsStudy: Study<typeof options, StormEvents> = {
  name: 'storm-events',
  command: ['events', 'storm'],
  title: 'Storm events',
  description: 'Which storms does an hourly record hold, and how deep, intense and long was each?',
  version: 1,
  inputs: [recordSlot],
  options,
  tasks: [],
  run: async (inputs, chosen) => findStorms(inputs, chosen),
  present: ({ result }) => present(result),
  products: ({ result }) => stormProducts(result),
};
