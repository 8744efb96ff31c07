import { InputError } from '@qanat/stats';
import type { Readable } from 'node:stream';
import pg from 'pg';
import { connect } from '../connect.js';
import { PRISMA_MIGRATE_LOCK } from '../migrations/migrate.js';
import { readArchive, writeArchive } from './archive-file.js';
import { listTables } from './catalogue.js';
import { dump } from './dump.js';
import { load } from './load.js';

const quoted = pg.escapeIdentifier;

/** All that the portal holds, at one moment. The queue is left out: it is rebuilt from the rows. */
export function createBackup(databaseUrl: string): Readable {
  return writeArchive(
    'qanat-backup',
    dump(databaseUrl, (table) => `TABLE ${quoted(table)}`),
  );
}

/** Reads the whole backup and counts its rows. Throws an `InputError` unless it is sound. */
export async function checkBackup(source: Readable): Promise<number> {
  let rows = 0;
  for await (const entry of readArchive(source, 'qanat-backup')) if ('row' in entry) rows++;
  return rows;
}

async function refuseIfInUse(client: pg.Client): Promise<void> {
  const { rows } = await client.query(
    `SELECT 1 FROM pg_stat_activity
     WHERE datname = current_database() AND usename = current_user
       AND backend_type = 'client backend' AND pid <> pg_backend_pid()`,
  );
  if (rows.length === 0) return;
  throw new InputError(
    'DATABASE_IN_USE',
    'The database is in use. Stop the portal and its workers, then restore.',
  );
}

async function emptyDatabase(client: pg.Client, overwrite: boolean): Promise<void> {
  const tables = [...(await listTables(client)).keys()].map((table) => quoted(table));
  for (const table of overwrite ? [] : tables) {
    const { rows } = await client.query(`SELECT 1 FROM ${table} LIMIT 1`);
    if (rows.length === 0) continue;
    throw new InputError(
      'DATABASE_NOT_EMPTY',
      'The database holds data, which restoring would replace. Restore into a new data folder ' +
        'or database, or back this one up and add --overwrite.',
    );
  }
  await client.query(
    `DROP TABLE IF EXISTS ${['_prisma_migrations', ...tables].join(', ')} CASCADE`,
  );
  const { rows: types } = await client.query<{ name: string }>(
    `SELECT quote_ident(typname) AS name FROM pg_type
     WHERE typtype = 'e' AND typnamespace = to_regnamespace(quote_ident(current_schema()))`,
  );
  for (const { name } of types) await client.query(`DROP TYPE ${name}`);
}

/** Replaces the database's content in one transaction, so a failure leaves it as it was. */
export async function restoreBackup(
  databaseUrl: string,
  source: Readable,
  { overwrite = false, migrationsFolder }: { overwrite?: boolean; migrationsFolder?: string } = {},
): Promise<void> {
  const client = await connect(databaseUrl);
  try {
    await refuseIfInUse(client);
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock($1)', [PRISMA_MIGRATE_LOCK]);
    await emptyDatabase(client, overwrite);
    await load(client, readArchive(source, 'qanat-backup'), migrationsFolder);
    await client.query('COMMIT');
  } finally {
    await client.end();
  }
}
