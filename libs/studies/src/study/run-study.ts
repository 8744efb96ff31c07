import { InputError } from '@qanat/stats';
import { inlineContext, type RunContext } from './context.js';
import { parseOptions } from './options.js';
import type { Input, InputSlot, Inputs, Report, Study } from './study.js';
import type { z } from 'zod';

/** As much of an input as tells whether it fits a slot. */
export type InputOutline = Pick<Input, 'kind' | 'name'> & { variable?: string | null };

const kindNames = { series: 'a time series', events: 'a table of events' };

function checkSlot(slot: InputSlot, given: InputOutline[]): void {
  const refuse = (message: string) => new InputError('WRONG_INPUT', message);
  const wanted = slot.accepts.map((kind) => kindNames[kind]).join(' or ');
  if (given.length === 0 && !slot.optional) {
    throw refuse(`"${slot.label}" is missing. Give ${wanted}.`);
  }
  if (given.length > 1 && !slot.many) {
    throw refuse(`"${slot.label}" takes one input, and ${given.length} were given. Pick one.`);
  }
  for (const { kind, name, variable } of given) {
    if (!slot.accepts.includes(kind)) {
      throw refuse(`"${name}" is ${kindNames[kind]}. For "${slot.label}", give ${wanted}.`);
    }
    if (slot.variable && variable && variable !== slot.variable) {
      throw refuse(`"${name}" holds ${variable}. Give a series of ${slot.variable}.`);
    }
  }
}

/** Throws an `InputError` unless the inputs fill the study's slots. */
export function checkInputs(
  study: Pick<Study, 'name' | 'inputs'>,
  inputs: Partial<Record<string, InputOutline[]>>,
): void {
  const roles = study.inputs.map((slot) => slot.role);
  const unknown = Object.keys(inputs).find((role) => !roles.includes(role));
  if (unknown !== undefined) {
    throw new InputError(
      'WRONG_INPUT',
      `The ${study.name} study has no input "${unknown}". Its inputs are: ${roles.join(', ')}.`,
    );
  }
  for (const slot of study.inputs) checkSlot(slot, inputs[slot.role] ?? []);
}

/** Checks the inputs and options, then carries the study out. */
export async function runStudy<Schema extends z.ZodObject, Result>(
  study: Study<Schema, Result>,
  inputs: Inputs,
  givenOptions: Record<string, unknown> = {},
  context: RunContext = inlineContext(),
): Promise<Report<z.output<Schema>, Result>> {
  const options = parseOptions(study, givenOptions);
  checkInputs(study, inputs);
  const { result, warnings } = await study.run(inputs, options, context);
  return { kind: study.name, version: study.version, options, warnings, result };
}
