import { InputError } from '@qanat/stats';
import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import type pg from 'pg';
import { connect } from '../connect.js';
import { prismaFolder } from './prisma-folder.js';

/** Prisma's own ledger and lock, so that `prisma migrate` agrees with what is done here. */
export const PRISMA_MIGRATE_LOCK = 72_707_369;
export const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id                  varchar(36) PRIMARY KEY,
    checksum            varchar(64) NOT NULL,
    finished_at         timestamptz,
    migration_name      varchar(255) NOT NULL,
    logs                text,
    rolled_back_at      timestamptz,
    started_at          timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

export async function readMigrations(
  folder = path.join(prismaFolder(), 'migrations'),
): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      const text = await readFile(path.join(folder, name, 'migration.sql'), 'utf8');
      // Git may check the file out with either line ending.
      const sql = text.replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    }),
  );
}

function findPending(migrations: Migration[], applied: Omit<Migration, 'sql'>[]): Migration[] {
  for (const { name, checksum } of applied) {
    const migration = migrations.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new InputError(
        'DATABASE_IS_NEWER',
        `The database was migrated by a newer Qanat (${name}). Upgrade Qanat to use it.`,
      );
    }
    if (migration.checksum !== checksum) {
      throw new InputError(
        'MIGRATION_EDITED',
        `The migration ${name} was edited after it was applied. Restore it, and add a new one.`,
      );
    }
  }
  return migrations.filter(({ name }) => !applied.some((done) => done.name === name));
}

export async function applyMigration(client: pg.Client, { name, sql, checksum }: Migration) {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, migration_name, checksum, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), name, checksum],
  );
}

/**
 * Applies the migrations that the database lacks, each in a transaction, and returns their names.
 * Servers that start together take turns.
 */
export async function migrate(databaseUrl: string, folder?: string): Promise<string[]> {
  const migrations = await readMigrations(folder);
  const client = await connect(databaseUrl);
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_MIGRATE_LOCK]);
    await client.query(CREATE_LEDGER);
    const { rows: applied } = await client.query<Omit<Migration, 'sql'>>(
      `SELECT migration_name AS name, checksum FROM _prisma_migrations
       WHERE finished_at IS NOT NULL`,
    );
    const pending = findPending(migrations, applied);
    for (const migration of pending) {
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
    return pending.map(({ name }) => name);
  } finally {
    // Disconnecting rolls back a migration that failed, and frees the lock.
    await client.end();
  }
}
