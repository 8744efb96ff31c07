import { readDataset, readLimits, type Dataset, type ReadOptions } from '@qanat/readers';
import { InputError } from '@qanat/stats';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fileErrorCause } from '../file-errors.js';

export interface InputFile {
  path: string;
  bytes: Uint8Array;
}

/** Null for a file beyond the limit. A pipe tells no size, so it is read only that far. */
async function readWithinLimit(path: string): Promise<Uint8Array | null> {
  const limit = readLimits.fileBytes;
  const entry = await stat(path);
  if (entry.isFile()) return entry.size > limit ? null : readFile(path);
  const bytes = await buffer(createReadStream(path, { end: limit }));
  return bytes.length > limit ? null : bytes;
}

export async function openFile(path: string): Promise<InputFile> {
  const bytes = await readWithinLimit(path).catch((error: unknown) => {
    const message = `${fileErrorCause(error)} Give the path of a file that you can read.`;
    throw new InputError('UNREADABLE_FILE', message, { file: path });
  });
  if (bytes) return { path, bytes };
  throw new InputError(
    'FILE_TOO_LARGE',
    `The file is larger than ${readLimits.fileBytes / 2 ** 20} MB. Split it into smaller files.`,
    { file: path },
  );
}

export const datasetOf = ({ path, bytes }: InputFile, options: ReadOptions): Dataset =>
  readDataset(bytes, path, options);

/** Tells later whether a file is still the one that a report was made from. */
export const fingerprint = ({ path, bytes }: InputFile) =>
  `${path} (SHA-256 ${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}…)`;
