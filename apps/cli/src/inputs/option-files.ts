import type { z } from 'zod';
import { optionSchemas } from '../flags/schema-flags.js';
import type { Reading } from './load-inputs.js';
import { openFile } from './read-file.js';

/** The options as given, with the text of the file in place of each path. */
export async function readOptionFiles(
  schema: z.ZodObject,
  given: Record<string, unknown>,
): Promise<{ options: Record<string, unknown>; files: Reading['files'] }> {
  const options = { ...given };
  const files: Reading['files'] = [];
  for (const [name, { fileTypes, title = name }] of Object.entries(optionSchemas(schema))) {
    const path = given[name];
    if (!fileTypes || typeof path !== 'string') continue;
    const file = await openFile(path);
    options[name] = new TextDecoder().decode(file.bytes);
    files.push({ label: title, file });
  }
  return { options, files };
}
