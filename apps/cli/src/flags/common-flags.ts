import { readOptionsSchema, type ReadOptions } from '@qanat/readers';
import { bootstrapOption, option, parseOptions, seedOption } from '@qanat/studies';
import { Option, type Command } from 'commander';
import { availableParallelism } from 'node:os';
import { z } from 'zod';
import { addSchemaFlags, appendToList, helpGroups } from './schema-flags.js';

const outputOptions = z.strictObject({
  json: option(z.boolean().optional(), {
    title: 'JSON',
    description: 'Print the whole result as JSON, and nothing else.',
  }),
  threads: option(z.int().min(1).max(1024).optional(), {
    title: 'Threads',
    description: 'All cores, unless given. The result does not depend on it.',
  }),
});

/** Scripts pass these to every command, so one that draws no random numbers takes them too. */
const randomOptions = z.strictObject({ seed: seedOption, bootstrap: bootstrapOption });

export interface CommonSettings {
  column?: string;
  stations?: string;
  reading: ReadOptions;
  json: boolean;
  out?: string;
  threads: number;
  /** The seed, where the study has no such option of its own. */
  seed: number;
}

function addChecked<Schema extends z.ZodObject>(command: Command, options: Schema, group?: string) {
  const given = addSchemaFlags(command, options, { group });
  return () => parseOptions({ name: command.name(), options }, given());
}

/** Adds the flags of any command that gives a result. Returns the reader of their checked values. */
export function addOutputFlags(
  command: Command,
): () => Pick<CommonSettings, 'json' | 'out' | 'threads'> {
  const outHelp = 'Write result.json, report.html, each table as CSV and each figure as SVG.';
  command.addOption(new Option('--out <folder>', outHelp).helpGroup(helpGroups.output));
  const output = addChecked(command, outputOptions, helpGroups.output);
  return () => {
    const { json = false, threads = availableParallelism() } = output();
    return { json, out: command.opts<{ out?: string }>().out, threads };
  };
}

/** Adds those, and the flags that all commands on a record share. */
export function addCommonFlags(command: Command): () => CommonSettings {
  const addInput = (flag: Option) => command.addOption(flag.helpGroup(helpGroups.input));
  const columnHelp = 'The series or columns to use where the file has several, in any letter case.';
  const stationsHelp = 'A table of id, name, latitude, longitude and elevation; id names a series.';
  addInput(new Option('--column <names>', columnHelp).argParser(appendToList));
  addInput(new Option('--stations <file>', stationsHelp));
  const reading = addChecked(command, readOptionsSchema, helpGroups.reader);

  const output = addOutputFlags(command);
  const shown = command.options.length;
  const random = addChecked(command, randomOptions);
  for (const idle of command.options.slice(shown)) idle.hideHelp();

  return () => {
    const { column, stations } = command.opts<Partial<Record<string, string>>>();
    return { ...output(), column, stations, reading: reading(), seed: random().seed };
  };
}
