import { optionsJsonSchema } from '@qanat/studies';
import { Option, type Command } from 'commander';
import type { z } from 'zod';
import {
  choicesOf,
  isList,
  placeholderOf,
  readValue,
  writeValue,
  type OptionSchema,
} from './option-values.js';

export const helpGroups = {
  study: 'Study:',
  expert: 'Study, for experts:',
  input: 'Input:',
  reader: 'Reading a file (detected unless given):',
  output: 'Output and speed:',
};

export const flagName = (option: string) =>
  `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export const optionSchemas = (options: z.ZodObject) =>
  (optionsJsonSchema({ options }).properties ?? {}) as Record<string, OptionSchema>;

/** Given twice, the flag of a list adds to it. */
export const appendToList = (text: string, earlier: string | undefined) =>
  earlier === undefined ? text : `${earlier},${text}`;

function helpOf(schema: OptionSchema): string {
  const choices = choicesOf(schema);
  const notes = [
    schema.unit && `in ${schema.unit}`,
    schema.fileTypes?.join(', '),
    choices.length > 0 && choices.join(', '),
    schema.default !== undefined && `default: ${writeValue(schema.default)}`,
  ].filter(Boolean);
  return `${schema.title}. ${schema.description}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`;
}

function createFlags(name: string, schema: OptionSchema): Option[] {
  const flag = flagName(name);
  if (schema.type === 'boolean') {
    const off = new Option(flag.replace('--', '--no-'), `Turns ${flag} off.`);
    return [new Option(flag, helpOf(schema)), off.hideHelp(schema.default !== true)];
  }
  const option = new Option(`${flag} <${placeholderOf(schema)}>`, helpOf(schema));
  return [isList(schema) ? option.argParser(appendToList) : option];
}

/**
 * Adds a flag for each option, unless the command has one of that name already. Returns the
 * reader of the values that were given, which are converted but not yet checked.
 */
export function addSchemaFlags(
  command: Command,
  options: z.ZodObject,
  { group, except = [] }: { group?: string; except?: string[] } = {},
): () => Record<string, unknown> {
  const added = Object.entries(optionSchemas(options))
    .filter(([name]) => !except.includes(name))
    .filter(([name]) => !command.options.some(({ long }) => long === flagName(name)))
    .sort(([, a], [, b]) => Number(a.expert ?? false) - Number(b.expert ?? false));
  for (const [name, schema] of added) {
    const heading = group ?? (schema.expert ? helpGroups.expert : helpGroups.study);
    for (const flag of createFlags(name, schema)) command.addOption(flag.helpGroup(heading));
  }
  return () =>
    Object.fromEntries(
      added.flatMap(([name, schema]) => {
        const given: unknown = command.getOptionValue(name);
        if (given === undefined) return [];
        return [[name, typeof given === 'string' ? readValue(given, schema) : given]];
      }),
    );
}
