/** A run's study, options and input values as one JSON file, from which it can be repeated anywhere. */
import { variableNames } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { z } from 'zod';
import type { Input, Inputs } from '../study/index.js';

const FORMAT = 'qanat-run';
const VERSION = 1;
const CURE = 'Download it again from the menu of the run’s page.';

const number = z.number().nullable();
/** JSON has no NaN, and writes a missing value as null. */
const values = z.array(number).transform((all) => Float64Array.from(all, (value) => value ?? NaN));
const named = { name: z.string(), unit: z.string().nullable() };

const series = z.object({
  kind: z.literal('series'),
  ...named,
  variable: z.enum(variableNames).nullable(),
  step: z.union([
    z.enum(['year', 'month', 'day', 'hour']),
    z.templateLiteral([z.int(), z.enum(['min', 'h'])]).refine((step) => parseInt(step) > 0),
  ]),
  calendar: z.enum(['gregorian', 'solar-hijri']),
  start: z.string(),
  values,
  station: z
    .object({
      id: z.string(),
      name: z.string(),
      latitude: number,
      longitude: number,
      elevation: number,
    })
    .optional(),
});

const events = z
  .object({
    kind: z.literal('events'),
    name: z.string(),
    columns: z.array(z.object({ ...named, values })),
    starts: z.array(z.string()).nullable(),
    ends: z.array(z.string()).nullable(),
    meanInterarrivalYears: z.number().positive().nullable(),
  })
  .refine(({ columns, starts, ends }) => {
    const lists = [...columns.map((column) => column.values), starts, ends];
    return new Set(lists.flatMap((list) => list?.length ?? [])).size <= 1;
  });

const heading = z.object({ format: z.literal(FORMAT), version: z.int() });
const body = z.object({
  study: z.string(),
  options: z.record(z.string(), z.unknown()),
  inputs: z.array(
    z.object({ role: z.string(), input: z.discriminatedUnion('kind', [series, events]) }),
  ),
});

export interface RepeatableRun {
  study: string;
  options: Record<string, unknown>;
  inputs: Inputs;
}

/** The file's text, an input at a time, so that a large network is never held whole. */
export async function* writeRunFile(
  { study, options }: Omit<RepeatableRun, 'inputs'>,
  inputs: AsyncIterable<{ role: string; input: Input }>,
): AsyncGenerator<string> {
  const start = JSON.stringify({ format: FORMAT, version: VERSION, study, options });
  yield `${start.slice(0, -1)},"inputs":[`;
  let separator = '\n';
  for await (const entry of inputs) {
    yield (
      separator +
      JSON.stringify(entry, (_, value) => (value instanceof Float64Array ? [...value] : value))
    );
    separator = ',\n';
  }
  yield '\n]}\n';
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readRunFile(text: string): RepeatableRun {
  const json = parseJson(text);
  const version = heading.safeParse(json).data?.version;
  if (version === undefined) {
    throw new InputError(
      'NOT_A_RUN',
      `This is not the file of a run, or only a part of one. ${CURE}`,
    );
  }
  if (version > VERSION) {
    throw new InputError(
      'NEWER_FORMAT',
      'A later Qanat wrote this file. Upgrade to repeat its run.',
    );
  }
  const { data, error } = body.safeParse(json);
  if (!data) {
    const place = z.core.toDotPath(error.issues[0].path);
    throw new InputError('NOT_A_RUN', `The file of the run is damaged at ${place}. ${CURE}`);
  }
  const inputs: Record<string, Input[]> = Object.create(null);
  for (const { role, input } of data.inputs) (inputs[role] ??= []).push(input);
  return { study: data.study, options: data.options, inputs };
}
