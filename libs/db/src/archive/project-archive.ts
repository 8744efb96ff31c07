import { randomBytes } from 'node:crypto';
import type { Readable } from 'node:stream';
import pg from 'pg';
import { connect } from '../connect.js';
import { damaged, readArchive, writeArchive } from './archive-file.js';
import { listTables } from './catalogue.js';
import { dump } from './dump.js';
import { load } from './load.js';
import { projectTables, selectProject } from './project-tables.js';

const quoted = pg.escapeIdentifier;

/** Unpacked. */
const MOST_ARCHIVE_BYTES = 4 * 2 ** 30;
/** The addresses of people who are only named in an imported project end in this. */
export const IMPORTED_AUTHOR_DOMAIN = '@imported.invalid';

/** A project's records, events, results and reports. It holds no password, token or member. */
export function exportProject(databaseUrl: string, projectId: string): Readable {
  return writeArchive('qanat-project', dump(databaseUrl, selectProject(projectId)));
}

/** Nothing in an archive may sign in, send mail or take up a worker by being imported. */
const DISARM = `
  UPDATE "User" SET "passwordHash" = '', "isAdministrator" = false, "disabledAt" = now(),
    email = gen_random_uuid() || '${IMPORTED_AUTHOR_DOMAIN}',
    name = regexp_replace(name, '( \\(imported\\))?$', ' (imported)');
  UPDATE "Project" SET "deletedAt" = NULL;
  UPDATE "Schedule" SET "dueAt" = NULL;
  UPDATE "Run" SET status = 'cancelled', "finishedAt" = now() WHERE status IN ('queued', 'running');
  DELETE FROM "Import" WHERE status IN ('queued', 'running');
  DELETE FROM "Report" WHERE status IN ('queued', 'running')`;

/** A new id for each old one. Only its random end changes, so ids keep their order in time. */
const renewed = (id: string, salt: string) =>
  `overlay(${id}::text PLACING left(md5('${salt}' || ${id}), 12) FROM 25)::uuid`;

/** One statement, so that foreign keys are checked only when every table is in. */
async function copyFrom(client: pg.Client, staging: string, salt: string): Promise<void> {
  const tables = await listTables(client);
  const inserts = ['User', 'Project', ...Object.keys(projectTables)].map((table, index) => {
    const columns = tables.get(table) ?? [];
    const values = columns.map(({ name, type }) => {
      if (type === 'uuid') return renewed(quoted(name), salt);
      // Each schema has enum types of its own, which Prisma names with capitals and so in quotes.
      return type.startsWith('"') ? `${quoted(name)}::text::${type}` : quoted(name);
    });
    return `step${index} AS (
      INSERT INTO ${quoted(table)} (${columns.map(({ name }) => quoted(name)).join(', ')})
      SELECT ${values.join(', ')} FROM ${staging}.${quoted(table)})`;
  });
  await client.query(`WITH ${inserts.join(', ')} SELECT`);
}

/**
 * Adds an archive as a new project of `ownerId`, all or nothing, and returns its id. The rows go
 * first into a schema of their own, where they can refer to nothing but each other.
 */
export async function importProject(
  databaseUrl: string,
  source: Readable,
  ownerId: string,
): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  const staging = `import_${salt}`;
  const client = await connect(databaseUrl);
  try {
    await client.query(
      `BEGIN; SET LOCAL idle_in_transaction_session_timeout = '2min';
       CREATE SCHEMA ${staging}; SET LOCAL search_path = ${staging}`,
    );
    await load(client, readArchive(source, 'qanat-project', MOST_ARCHIVE_BYTES));
    const { rows } = await client.query<{ id: string }>(
      `SELECT ${renewed('id', salt)} AS id FROM "Project"`,
    );
    if (rows.length !== 1) throw damaged(`it holds ${rows.length} projects`);
    await client.query(DISARM);

    await client.query('SET LOCAL search_path TO DEFAULT');
    await copyFrom(client, staging, salt);
    const owned = [rows[0].id, ownerId];
    await client.query(
      `INSERT INTO "Member" ("projectId", "userId", role) VALUES ($1, $2, 'owner')`,
      owned,
    );
    await client.query('UPDATE "Schedule" SET "ownerId" = $2 WHERE "projectId" = $1', owned);
    await client.query(`DROP SCHEMA ${staging} CASCADE; COMMIT`);
    return rows[0].id;
  } finally {
    await client.end();
  }
}
