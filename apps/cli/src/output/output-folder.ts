import { InputError } from '@qanat/stats';
import { constants, existsSync } from 'node:fs';
import { access, mkdir, realpath, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileErrorCause } from '../file-errors.js';

function refuse(folder: string, cause: string): never {
  const message = `"${folder}" cannot be written to. ${cause} Choose another folder.`;
  throw new InputError('UNWRITABLE_OUTPUT', message, { option: 'out' });
}

/** Fails now rather than after a long run, and creates nothing. */
export async function checkOutputFolder(folder: string): Promise<void> {
  if (folder === '') refuse(folder, 'The name is empty.');
  let nearest = path.resolve(folder);
  while (!existsSync(nearest) && nearest !== path.dirname(nearest)) nearest = path.dirname(nearest);
  await access(`${nearest}${path.sep}.`, constants.W_OK).catch((error: unknown) =>
    refuse(folder, fileErrorCause(error)),
  );
}

export interface OutputFile {
  /** Within the folder, with `/` between its parts. */
  path: string;
  content: string;
}

export interface OutputFiles {
  /** The paths that are known before any file is made. */
  planned: string[];
  /** Made one at a time, since together they may not fit in memory. */
  files: Iterable<OutputFile>;
}

/** Writes the files, never over one of `inputs`, and returns how many there are. */
export async function writeOutputFolder(
  folder: string,
  { planned, files }: OutputFiles,
  inputs: string[],
): Promise<number> {
  const resolve = (file: string) => realpath(file).catch(() => file);
  const read = await Promise.all(inputs.map(resolve));
  async function checkSparesInputs(name: string) {
    if (!read.includes(await resolve(path.join(folder, name)))) return;
    refuse(folder, `The input ${name} would be overwritten.`);
  }

  for (const name of planned) await checkSparesInputs(name);
  let count = 0;
  for (const { path: name, content } of files) {
    await checkSparesInputs(name);
    const target = path.join(folder, name);
    try {
      await mkdir(path.dirname(target), { recursive: true });
      await writeFile(target, content);
    } catch (error) {
      refuse(folder, fileErrorCause(error));
    }
    count++;
  }
  return count;
}
