import type { Provenance } from '@qanat/figures/render';
import { describeOptions } from '@qanat/studies/node';
import type { z } from 'zod';
import type { Reading } from '../inputs/load-inputs.js';
import { fingerprint } from '../inputs/read-file.js';
import { version } from '../version.js';

export interface Origin {
  /** The words after `qanat`. */
  args: string[];
  files: Reading['files'];
  schema: z.ZodObject;
}

const quoteForShell = (word: string) =>
  /^[\w%+,./:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

export function describeOrigin(
  { args, files, schema }: Origin,
  options: Record<string, unknown>,
): Provenance {
  return {
    version,
    inputs: files.map(({ label, file }) => ({ label, value: fingerprint(file) })),
    options: describeOptions(schema, options),
    command: ['qanat', ...args].map(quoteForShell).join(' '),
  };
}
