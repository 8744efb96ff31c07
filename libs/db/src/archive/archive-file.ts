/**
 * Backups and project archives share one form: gzipped lines of JSON.
 *
 *   {"format": …, "version": 1, "migrations": […], "createdAt": …}
 *   {"table": "Station", "columns": ["id", …]}
 *   ["0193…", …]              a row, each value in PostgreSQL's text form or null
 *   {"sha256": …}             of all the lines before it
 *
 * The migrations name the shape of the rows, so a later Qanat can bring them up to date.
 */
import { InputError } from '@qanat/stats';
import { createHash } from 'node:crypto';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';

const VERSION = 1;
const NEWLINE = 0x0a;
const MEGABYTE = 2 ** 20;
/** A row that holds the largest upload, in hexadecimal. */
const LONGEST_LINE = 450 * MEGABYTE;

const formatNames = { 'qanat-backup': 'backup', 'qanat-project': 'project archive' };
export type ArchiveFormat = keyof typeof formatNames;

export type ArchiveEntry =
  | { migrations: string[] }
  | { table: string; columns: string[] }
  /** As written, since PostgreSQL parses it. */
  | { row: string };

export const damaged = (cause: string) =>
  new InputError(
    'ARCHIVE_DAMAGED',
    `The file is damaged or incomplete: ${cause}. Nothing was changed. Make or copy it again.`,
  );

export const tooNew = () =>
  new InputError('ARCHIVE_IS_NEWER', 'The file was made by a newer Qanat. Upgrade this one first.');

export function writeArchive(
  format: ArchiveFormat,
  entries: AsyncIterable<ArchiveEntry>,
): Readable {
  async function* lines() {
    const hash = createHash('sha256');
    for await (const entry of entries) {
      const heading = 'migrations' in entry && { format, version: VERSION, createdAt: new Date() };
      const line = `${'row' in entry ? entry.row : JSON.stringify({ ...heading, ...entry })}\n`;
      hash.update(line);
      yield line;
    }
    yield `${JSON.stringify({ sha256: hash.digest('hex') })}\n`;
  }
  // A fault reaches the reader through the last stream, which the pipeline destroys with it.
  return pipeline(Readable.from(lines()), createGzip({ level: 1 }), () => {});
}

async function* unpackedLines(source: Readable, mostBytes: number): AsyncGenerator<Buffer> {
  const unpacked = createGunzip();
  // Not a pipeline, which would cut an uploader off before the refusal reaches them.
  source.on('error', (error) => unpacked.destroy(error)).pipe(unpacked);
  let [total, lineStart] = [0, 0];
  let parts: Buffer[] = [];
  for await (const chunk of unpacked as AsyncIterable<Buffer>) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start) + 1) > 0; start = end) {
      yield Buffer.concat([...parts, chunk.subarray(start, end)]);
      [parts, lineStart] = [[], total + end];
    }
    parts.push(chunk.subarray(start));
    total += chunk.length;
    if (total - lineStart > LONGEST_LINE)
      throw damaged('a row is longer than any that Qanat writes');
    if (total > mostBytes) {
      throw new InputError(
        'TOO_LARGE',
        `The archive unpacks to more than the limit of ${mostBytes / MEGABYTE / 1024} GB. ` +
          'Move the whole portal with a backup instead.',
      );
    }
  }
}

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

function parseObject(line: Buffer): Record<string, unknown> {
  try {
    return { ...JSON.parse(line.toString()) };
  } catch {
    return {};
  }
}

const notAn = (format: ArchiveFormat, found = '') =>
  new InputError(
    'NOT_AN_ARCHIVE',
    `The file is not a Qanat ${formatNames[format]}${found}. Choose one that Qanat made.`,
  );

function readHeading(line: Buffer, expected: ArchiveFormat): ArchiveEntry {
  const { format, version, migrations } = parseObject(line);
  if (format !== expected) {
    const other = Object.entries(formatNames).find(([known]) => known === format);
    throw notAn(expected, other && ` but a ${other[1]}`);
  }
  if (version !== VERSION) throw tooNew();
  if (!isNames(migrations)) throw damaged('its heading cannot be read');
  return { migrations };
}

/** The entries, the migrations first. It ends without an error only if the file is whole. */
export async function* readArchive(
  source: Readable,
  format: ArchiveFormat,
  mostBytes = Infinity,
): AsyncGenerator<ArchiveEntry> {
  const hash = createHash('sha256');
  let [begun, ended] = [false, false];
  try {
    for await (const line of unpackedLines(source, mostBytes)) {
      if (ended) throw damaged('it goes on after its end');
      if (!begun) {
        yield readHeading(line, format);
        begun = true;
      } else if (line[0] === '['.charCodeAt(0)) {
        yield { row: line.toString('utf8', 0, line.length - 1) };
      } else {
        const { table, columns, sha256 } = parseObject(line);
        if (typeof table === 'string' && isNames(columns)) yield { table, columns };
        else if (sha256 === hash.copy().digest('hex')) ended = true;
        else throw damaged('its checksum does not match');
      }
      hash.update(line);
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    throw begun ? damaged('it cannot be unpacked') : notAn(format);
  }
  if (!ended) throw begun ? damaged('it stops short') : notAn(format);
}
