import type { Queries } from '@qanat/db';
import { parseOptions, studies, type Study } from '@qanat/studies';
import { z } from 'zod';
import { found } from '../http/api-error.js';
import { id } from '../http/fields.js';

type Options = Record<string, unknown>;

/** Stands for the text of a file that a run was given, which may be megabytes long. */
const fileReference = z.strictObject({ fileOfRun: id });

const fileOptions = (study: Study | undefined) =>
  Object.entries(study?.options.shape ?? {})
    .filter(([, schema]) => z.globalRegistry.get(schema)?.fileTypes)
    .map(([name]) => name);

/** A run's options, with a reference in the place of each file's text. */
export function abridgeOptions(run: { id: string; study: string; options: unknown }): Options {
  const options = { ...(run.options as Options) };
  for (const name of fileOptions(studies.find((study) => study.name === run.study))) {
    if (typeof options[name] === 'string') options[name] = { fileOfRun: run.id };
  }
  return options;
}

/** The checked options, with its text in the place of each reference to a file. */
export async function resolveOptions(
  db: Queries,
  projectId: string,
  study: Study,
  given: Options = {},
) {
  const options = { ...given };
  for (const name of fileOptions(study)) {
    const reference = fileReference.safeParse(options[name]).data;
    if (!reference) continue;
    const run = await db.run.findFirst({ where: { projectId, id: reference.fileOfRun } });
    options[name] = (found(run, 'run').options as Options)[name];
  }
  return parseOptions(study, options);
}
