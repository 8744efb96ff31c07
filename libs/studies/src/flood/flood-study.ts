import type { Presentation } from '@qanat/figures';
import { stepsPerYear, summariseSeries, type EventTable, type Series } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { z } from 'zod';
import {
  describeFloodMethod,
  findFloods,
  floodEventOptions,
  floodEventTable,
  floodProducts,
  floodTraits,
  presentFloods,
  type FloodEvents,
} from '../flood-events/index.js';
import {
  analysePair,
  columnPair,
  interarrivalOption,
  MINIMUM_EVENTS,
  pairOptions,
  pairSample,
  pairTasks,
  presentPair,
  type JointResult,
  type PairSample,
} from '../joint/index.js';
import { option, type Outcome, type Report, type Study } from '../study/index.js';

const ROLE = 'record';

/** A record with too few annual maxima turns to lesser peaks unasked only if it is this long. */
const SHORTEST_RECORD_YEARS = 5;

const options = z.strictObject({
  ...floodEventOptions,
  columns: option(columnPair.default(['peak', 'volume']), {
    title: 'Traits',
    description: 'The two traits of a flood to study together.',
    choicesFrom: 'columns',
    labels: Object.fromEntries(floodTraits.map(({ key, label }) => [key, label])),
  }),
  ...pairOptions,
  interarrival: interarrivalOption.meta({ ...interarrivalOption.meta(), expert: true }),
});
type Options = z.output<typeof options>;

/** Floods that came as a ready table: each has its start, its end and the table's columns. */
interface ListedFloods {
  events: Record<string, string | number | null>[];
  meanInterarrivalYears: number;
}

export type FloodResult = (FloodEvents | ListedFloods) & JointResult;

type Sampled = Outcome<{ floods: FloodEvents | ListedFloods; sample: PairSample }>;

function sampleRecord(series: Series, chosen: Options): Sampled {
  const years = summariseSeries(series).count / stepsPerYear(series.step);
  const minimumEvents = years >= SHORTEST_RECORD_YEARS ? MINIMUM_EVENTS : 0;
  const found = findFloods(series, chosen, { minimumEvents });
  const floods = found.result;
  const complete = floods.events.filter((event) => event.complete);
  const table = {
    ...floodEventTable({ ...floods, events: complete }),
    starts: complete.map((event) => event.peakTime),
  };
  const { sample, warnings } = pairSample(table, chosen);
  // Peaks over a threshold cannot lie below it, so their lower bound need not be estimated.
  const [x, y] = sample.columns.map(({ name }) =>
    name === 'peak' ? (floods.threshold ?? undefined) : undefined,
  );
  return {
    result: { floods, sample: { ...sample, locations: [x, y] } },
    warnings: [...found.warnings, ...warnings],
  };
}

function sampleTable(table: EventTable, chosen: Options): Sampled {
  const idle = (['perYear', 'threshold'] as const).find((name) => chosen[name] !== undefined);
  if (idle) {
    throw new InputError(
      'OPTION_NEEDS_RECORD',
      `"${table.name}" is already a table of floods, so there are no peaks to pick. ` +
        'Leave this option out, or give the discharge record.',
      { option: idle },
    );
  }
  const { sample, warnings } = pairSample(table, chosen);
  const events = Array.from(table.columns[0].values, (_, row) => ({
    start: table.starts?.[row] ?? null,
    end: table.ends?.[row] ?? null,
    ...Object.fromEntries(
      table.columns.map(({ name, values }) => [
        name,
        Number.isFinite(values[row]) ? values[row] : null,
      ]),
    ),
  }));
  const floods = { events, meanInterarrivalYears: sample.interarrivalYears };
  return { result: { floods, sample }, warnings };
}

function present({ result, options: chosen }: Report<Options, FloodResult>): Presentation {
  const joint = presentPair(result, chosen, 'flood');
  if (!('record' in result)) return joint;
  const [main, design, ...evidence] = joint.sections;
  return {
    ...joint,
    title: `Flood ${result.variables[0].label} and ${result.variables[1].label}: ${result.record.name}`,
    sections: [main, design, presentFloods(result), ...evidence],
    method: `${describeFloodMethod(result)} ${joint.method}`,
  };
}

export const floodStudy: Study<typeof options, FloodResult> = {
  name: 'flood',
  command: ['flood'],
  title: 'Flood frequency',
  description: 'How rare is a flood of a given peak and volume, and which flood to design for?',
  version: 1,
  inputs: [
    {
      role: ROLE,
      label: 'Discharge record or floods',
      description: "A river's flow, daily or finer, or a ready table of floods.",
      accepts: ['series', 'events'],
      variable: 'discharge',
    },
  ],
  options,
  tasks: pairTasks,
  async run(inputs, chosen, context) {
    const [input] = inputs[ROLE] ?? [];
    context.progress(0, 'Finding the floods');
    const sampled =
      input.kind === 'series' ? sampleRecord(input, chosen) : sampleTable(input, chosen);
    const { floods, sample } = sampled.result;
    const joint = await analysePair(sample, chosen, context);
    return {
      result: { ...floods, ...joint.result },
      warnings: [...sampled.warnings, ...joint.warnings],
    };
  },
  present,
  products: ({ result }) => ('record' in result ? floodProducts(result, ROLE) : {}),
};
