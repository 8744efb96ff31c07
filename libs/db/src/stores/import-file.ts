import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import type { Queries } from '../database.js';
import type { Import } from '../generated/client.js';

/** The client holds a value several times over as text, so a large file travels in parts. */
const PART_BYTES = 4 * 2 ** 20;

/** Sets the gzipped content of an import's row. */
export async function saveImportFile(
  transaction: Queries,
  id: string,
  content: Uint8Array,
): Promise<void> {
  await transaction.$executeRaw`CREATE TEMPORARY TABLE import_part (start int, bytes bytea) ON COMMIT DROP`;
  for (let start = 0; start < content.length; start += PART_BYTES) {
    const part = Buffer.from(content.subarray(start, start + PART_BYTES));
    await transaction.$executeRaw`INSERT INTO import_part VALUES (${start}, ${part})`;
  }
  await transaction.$executeRaw`
    UPDATE "Import" SET content = (SELECT string_agg(bytes, ''::bytea ORDER BY start) FROM import_part)
    WHERE id = ${id}::uuid`;
}

/** The file as it was uploaded. */
export async function loadImportFile(
  db: Queries,
  { id, byteCount }: Pick<Import, 'id' | 'byteCount'>,
): Promise<Buffer> {
  async function* parts() {
    for (let start = 1; ; start += PART_BYTES) {
      const rows = await db.$queryRaw<{ part: Uint8Array }[]>`
        SELECT substring(content FROM ${start}::int FOR ${PART_BYTES}::int) AS part
        FROM "Import" WHERE id = ${id}::uuid`;
      if (!rows[0]?.part.length) return;
      yield rows[0].part;
    }
  }
  const file = Buffer.alloc(byteCount);
  let length = 0;
  await pipeline(
    parts,
    createGunzip({ chunkSize: 2 ** 18 }),
    async (chunks: AsyncIterable<Buffer>) => {
      for await (const chunk of chunks) length += chunk.copy(file, length);
    },
  );
  if (length < byteCount) throw new Error(`The file of import ${id} is incomplete.`);
  return file;
}
