import { formatNumber } from '@qanat/figures';
import { InputError, type Warning } from '@qanat/stats';
import { capitalised, listed, type Study } from '../study/index.js';
import { analyseMargin } from './analyse-margin.js';
import { marginTasks } from './bootstrap-margins.js';
import type { MarginalResult, MarginAnalysis } from './margin-analysis.js';
import { marginalOptions, type MarginalOptions } from './options.js';
import { presentMarginal } from './present/present-marginal.js';
import { takeSample } from './take-sample.js';

const ROLE = 'record';
/** Up to this many values drawn for each distribution, all of them are bootstrapped unasked. */
const AFFORDABLE_DRAWS = 200_000;

function checkOptions(
  { periods, location }: MarginalOptions,
  values: number[],
  interarrivalYears: number,
): void {
  if (periods.every((period) => period <= interarrivalYears)) {
    throw new InputError(
      'PERIOD_TOO_SHORT',
      `The mean time between values is ${formatNumber(interarrivalYears)} in years, and no return ` +
        'period asked for is longer. Ask for longer ones.',
      { option: 'periods' },
    );
  }
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  if (location !== undefined && location > least) {
    throw new InputError(
      'BOUND_TOO_HIGH',
      `The lower bound ${location} lies above the smallest value, ${least}. Lower it or leave it out.`,
      { option: 'location' },
    );
  }
}

function periodWarnings({ name, interarrivalYears }: MarginAnalysis, periods: number[]): Warning[] {
  const tooShort = periods.filter((period) => period <= interarrivalYears);
  const message =
    `${capitalised(name)}: no level is given for ${listed(tooShort.map((period) => formatNumber(period)))} years: a return ` +
    `period must be longer than the mean time between values (${formatNumber(interarrivalYears)}).`;
  return tooShort.length === 0 ? [] : [{ code: 'PERIODS_LEFT_OUT', message }];
}

export const marginalStudy: Study<typeof marginalOptions, MarginalResult> = {
  name: 'marginal',
  command: ['marginal'],
  title: 'Frequency of one variable',
  description: 'Which distribution fits a variable, and what is its 100-year value?',
  version: 1,
  inputs: [
    {
      role: ROLE,
      label: 'Record or events',
      description: 'A series of any variable, or a table of events.',
      accepts: ['series', 'events'],
    },
  ],
  options: marginalOptions,
  tasks: marginTasks,
  async run(inputs, options, context) {
    const input = inputs[ROLE]?.[0];
    if (!input)
      throw new InputError(
        'WRONG_INPUT',
        'There is nothing to fit. Give a series or a table of events.',
      );
    const { description, warnings: sampleWarnings, ...sample } = takeSample(input, options);
    const interarrivalYears = options.interarrival ?? sample.interarrivalYears;
    checkOptions(options, sample.values, interarrivalYears);
    const { margin, warnings } = await analyseMargin(
      {
        ...options,
        ...sample,
        interarrivalYears,
        choice: options.distribution,
        testAll: options.testAll || sample.values.length * options.bootstrap <= AFFORDABLE_DRAWS,
      },
      context,
    );
    return {
      result: { sample: description, ...margin },
      warnings: [...warnings, ...sampleWarnings, ...periodWarnings(margin, options.periods)],
    };
  },
  present: ({ result }) => presentMarginal(result),
};
