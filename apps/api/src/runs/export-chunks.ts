import { InputError } from '@qanat/stats';
import type { StudyExport } from '@qanat/studies';
import { Zip, ZipDeflate } from 'fflate';

/** The most that a zip file can hold without the 64-bit extension. */
const ZIP_LIMITS = { bytes: 2 ** 32 - 2 ** 24, files: 2 ** 16 - 1 };

const encode = (text: string) => new TextEncoder().encode(text);

function* zip(files: ReturnType<StudyExport['files']>): Generator<Uint8Array> {
  const pending: Uint8Array[] = [];
  const written = { bytes: 0, files: 0 };
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    pending.push(chunk);
    written.bytes += chunk.length;
  });
  for (const { path, content } of files) {
    const entry = new ZipDeflate(path, { level: 1 });
    archive.add(entry);
    entry.push(encode(content), true);
    if (++written.files > ZIP_LIMITS.files || written.bytes > ZIP_LIMITS.bytes) {
      throw new InputError(
        'TOO_LARGE',
        'The files exceed what a zip file holds. Write them with the command and --out.',
      );
    }
    yield Buffer.concat(pending.splice(0));
  }
  archive.end();
  yield Buffer.concat(pending);
}

/** The bytes of a download. Each of its files is made only when the one before has been taken. */
export function* exportChunks(studyExport: StudyExport): Generator<Uint8Array, undefined> {
  if (studyExport.name.endsWith('.zip')) yield* zip(studyExport.files());
  else for (const { content } of studyExport.files()) yield encode(content);
}
