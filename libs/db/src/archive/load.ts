import pg from 'pg';
import { applyMigration, CREATE_LEDGER, readMigrations } from '../migrations/migrate.js';
import { damaged, tooNew, type ArchiveEntry } from './archive-file.js';
import { listForeignKeys, listTables, type Column } from './catalogue.js';

const quoted = pg.escapeIdentifier;
const BATCH_CHARACTERS = 4 * 2 ** 20;

/** Names from the file only ever pick among the database's own. */
function insertStatement(tables: Map<string, Column[]>, table: string, names: string[]): string {
  const values = names.map((name, index) => {
    const column = tables.get(table)?.find((candidate) => candidate.name === name);
    if (!column) throw damaged('it names a column that Qanat does not have');
    return `(cells ->> ${index})::${column.type}`;
  });
  if (values.length === 0) throw damaged('a table has no columns');
  return `INSERT INTO ${quoted(table)} (${names.map((name) => quoted(name)).join(', ')})
          SELECT ${values.join(', ')} FROM json_array_elements($1::json) cells`;
}

async function insertRows(client: pg.Client, entries: AsyncIterable<ArchiveEntry>) {
  const tables = await listTables(client);
  let statement: string | undefined;
  let [batch, size]: [string[], number] = [[], 0];
  async function flush() {
    if (batch.length === 0) return;
    if (statement === undefined) throw damaged('it has rows before any table');
    await client.query(statement, [`[${batch.join(',')}]`]);
    [batch, size] = [[], 0];
  }
  for await (const entry of entries) {
    if ('row' in entry) {
      batch.push(entry.row);
      size += entry.row.length;
      if (size > BATCH_CHARACTERS) await flush();
    } else if ('table' in entry) {
      await flush();
      statement = insertStatement(tables, entry.table, entry.columns);
    }
  }
  await flush();
}

/** Data exceptions, broken constraints and a column named twice: faults of the file. */
const isFaultOfData = (error: unknown): error is pg.DatabaseError =>
  error instanceof pg.DatabaseError && /^(22|23|42701)/.test(error.code ?? '');

/**
 * Fills the current schema, which must be empty: builds the tables as they were when the archive
 * was made, inserts its rows, then applies the migrations that have come since.
 */
export async function load(
  client: pg.Client,
  entries: AsyncGenerator<ArchiveEntry>,
  folder?: string,
) {
  const migrations = await readMigrations(folder);
  const { value: heading } = await entries.next();
  const names: string[] = heading.migrations;
  if (names.some((name, index) => name !== migrations[index]?.name)) throw tooNew();

  await client.query(CREATE_LEDGER);
  for (const migration of migrations.slice(0, names.length))
    await applyMigration(client, migration);
  // Without their foreign keys, tables load in any order. Adding the keys back checks every row.
  const keys = await listForeignKeys(client);
  for (const { table, name } of keys) {
    await client.query(`ALTER TABLE ${table} DROP CONSTRAINT ${name}`);
  }
  try {
    await insertRows(client, entries);
    for (const { table, name, definition } of keys) {
      await client.query(`ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`);
    }
  } catch (error) {
    throw isFaultOfData(error) ? damaged('its rows do not fit together') : error;
  }
  for (const migration of migrations.slice(names.length)) await applyMigration(client, migration);
}
