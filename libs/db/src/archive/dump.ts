import pg from 'pg';
import { connect } from '../connect.js';
import type { ArchiveEntry } from './archive-file.js';
import { listTables, type Column } from './catalogue.js';

const quoted = pg.escapeIdentifier;
const BATCH_BYTES = 8 * 2 ** 20;
const MOST_BATCH_ROWS = 2000;

/** The query for a table's rows, or undefined to leave the table out. */
export type Selection = (table: string) => string | undefined;

async function* dumpTable(client: pg.Client, query: string, columns: Column[]) {
  const names = columns.map(({ name }) => quoted(name));
  const sizes = names.map((name) => `coalesce(pg_column_size(${name}), 0)`).join(' + ');
  const { rows } = await client.query(`SELECT max(${sizes}) AS widest FROM (${query}) chosen`);
  const batch = Math.min(MOST_BATCH_ROWS, Math.ceil(BATCH_BYTES / (rows[0].widest ?? 1)));

  const texts = names.map((name) => `${name}::text`).join(', ');
  await client.query(`DECLARE dump CURSOR FOR SELECT ${texts} FROM (${query}) chosen`);
  for (;;) {
    const fetched = await client.query({ text: `FETCH ${batch} FROM dump`, rowMode: 'array' });
    if (fetched.rows.length === 0) break;
    for (const row of fetched.rows) yield { row: JSON.stringify(row) };
  }
  await client.query('CLOSE dump');
}

/** The selected rows as they all stood at one moment, while others go on writing. */
export async function* dump(databaseUrl: string, select: Selection): AsyncGenerator<ArchiveEntry> {
  const client = await connect(databaseUrl);
  try {
    await client.query(
      `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
       SET LOCAL TimeZone = 'UTC'; SET LOCAL DateStyle = 'ISO';
       SET LOCAL bytea_output = 'hex'; SET LOCAL extra_float_digits = 3`,
    );
    const { rows } = await client.query<{ name: string }>(
      `SELECT migration_name AS name FROM _prisma_migrations
       WHERE finished_at IS NOT NULL ORDER BY migration_name COLLATE "C"`,
    );
    yield { migrations: rows.map(({ name }) => name) };
    for (const [table, columns] of await listTables(client)) {
      const query = select(table);
      if (query === undefined) continue;
      yield { table, columns: columns.map(({ name }) => name) };
      yield* dumpTable(client, query, columns);
    }
  } finally {
    await client.end();
  }
}
