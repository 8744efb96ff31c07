import type { Presentation } from '@qanat/figures';
import { z } from 'zod';
import { option, type Inputs, type Report, type Study } from '../study/index.js';
import { analyseVine } from '../vine/analyse-vine.js';
import { vineExports } from '../vine/exports.js';
import { columnNames, vineOptions } from '../vine/options.js';
import { estimateVine } from '../vine/plan.js';
import { presentVine } from '../vine/present/present-vine.js';
import type { VineResult } from '../vine/result.js';
import { vineTasks } from '../vine/tasks.js';
import { vineSample } from '../vine/vine-sample.js';
import { findStorms, stormTraits, type StormEvents } from './find-storms.js';
import { recordSlot, stormOptions } from './options.js';
import { describeStormMethod, describeStorms, stormsSection } from './present-storms.js';
import { stormProducts, stormTable } from './products.js';

const NOUN = 'storm';

const options = z.strictObject({
  ...stormOptions,
  ...vineOptions,
  columns: option(columnNames.default(stormTraits.map(({ key }) => key)), {
    title: 'Traits',
    description: 'The traits of a storm to model together.',
    choicesFrom: 'columns',
    labels: Object.fromEntries(stormTraits.map(({ key, label }) => [key, label])),
    expert: true,
  }),
});
type Options = z.output<typeof options>;

export type StormsResult = StormEvents & VineResult;

function sampleStorms(inputs: Inputs, chosen: Options) {
  const { result: storms, warnings } = findStorms(inputs, chosen);
  const complete = stormTable({ ...storms, events: storms.events.filter((one) => one.complete) });
  return { storms, warnings, sample: vineSample(complete, chosen).sample };
}

function present({ result, options: chosen }: Report<Options, StormsResult>): Presentation {
  const vine = presentVine(result, chosen, NOUN);
  return {
    ...vine,
    title: `Storm model of ${result.record.name}`,
    findings: vine.findings.toSpliced(1, 0, `The record holds ${describeStorms(result)}`),
    sections: [...vine.sections, stormsSection(result)],
    method: `${describeStormMethod(result)} ${vine.method}`,
  };
}

export const stormsStudy: Study<typeof options, StormsResult> = {
  name: 'storms',
  command: ['storms'],
  title: 'Storm model',
  description:
    'How rare is a storm of a given depth, peak and length, and what might others be like?',
  version: 1,
  inputs: [recordSlot],
  options,
  tasks: vineTasks,
  estimate: (inputs, chosen) => estimateVine(sampleStorms(inputs, chosen).sample, chosen, NOUN),
  async run(inputs, chosen, context) {
    context.progress(0, 'Finding the storms');
    const { storms, warnings, sample } = sampleStorms(inputs, chosen);
    const limits = { dryGap: chosen.dryGap, lightestHour: storms.record.lightestHour };
    const hasAllTraits = sample.columns.length === stormTraits.length;
    const vine = await analyseVine(sample, chosen, context, hasAllTraits ? limits : null);
    return { result: { ...storms, ...vine.result }, warnings: [...warnings, ...vine.warnings] };
  },
  present,
  exports: (report) => vineExports(report, NOUN),
  products: ({ result }) => stormProducts(result),
};
