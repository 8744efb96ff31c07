import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { connect } from '../connect.js';
import { Database } from '../database.js';
import { startScratchPostgres } from '../embedded/scratch-postgres.js';
import { migrate } from '../migrations/migrate.js';
import { prismaFolder } from '../migrations/prisma-folder.js';
import { readArchive, writeArchive } from './archive-file.js';
import { checkBackup, createBackup, restoreBackup } from './backup.js';
import { listTables } from './catalogue.js';
import { exportProject, importProject } from './project-archive.js';
import { projectTables } from './project-tables.js';

const AWKWARD = 'a "b"\n\\N\t\'; DROP TABLE "User"; -- ایستگاه 🌧';
const streamOf = (bytes) => Readable.from([bytes]);

let postgres;
let source;
let made;
let databases = 0;

async function sql(url, text) {
  const client = await connect(url);
  return (await client.query(text).finally(() => client.end())).rows;
}

async function emptyDatabase() {
  const name = `copy${++databases}`;
  await sql(postgres.url, `CREATE DATABASE ${name}`);
  return postgres.url.replace(/postgres$/, name);
}

async function withDatabase(url, work) {
  const db = new Database(url);
  return work(db).finally(() => db.$disconnect());
}

/** Every row of every table, read without the code under test. */
async function contents(url) {
  const tables = await sql(
    url,
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^_' ORDER BY 1`,
  );
  const all = {};
  for (const { tablename } of tables) {
    all[tablename] = await sql(url, `SELECT t::text FROM "${tablename}" t ORDER BY 1`);
  }
  return all;
}

async function fill(db) {
  const user = await db.user.create({
    data: { email: 'analyst@example.org', name: 'Analyst', passwordHash: 'secret-hash' },
  });
  const members = { create: { userId: user.id, role: 'owner' } };
  const [project, other] = [
    await db.project.create({ data: { name: AWKWARD, members } }),
    await db.project.create({ data: { name: 'Another basin' } }),
  ];
  const projectId = project.id;
  await db.station.create({ data: { projectId, code: '1', name: AWKWARD, latitude: 0.1 + 0.2 } });
  await db.station.create({ data: { projectId: other.id, code: '2', name: 'Elsewhere' } });
  const run = { projectId, study: 'flood', title: '', options: { at: [1e-300, null] } };
  const first = await db.run.create({
    data: {
      ...{ ...run, status: 'succeeded', createdById: user.id },
      result: {
        create: {
          version: 1,
          qanatVersion: '0.1.0',
          report: Uint8Array.from({ length: 256 }, (_, i) => i),
        },
      },
      comments: { create: { text: AWKWARD, authorId: user.id } },
    },
  });
  await db.run.create({ data: { ...run, status: 'running', parentId: first.id } });
  await db.region.create({
    data: {
      ...{ projectId, name: 'Region' },
      schedules: {
        create: {
          ...{ projectId, name: 'Monthly', options: {}, calendar: 'gregorian', day: 5 },
          ...{ time: '08:00', timeZone: 'UTC', recipients: [AWKWARD, ''], dueAt: new Date() },
        },
      },
    },
  });
  return { user, project, other };
}

beforeAll(async () => {
  postgres = await startScratchPostgres();
  source = await emptyDatabase();
  await migrate(source);
  made = await withDatabase(source, fill);
});
afterAll(() => postgres.stop());

describe('a backup', () => {
  it('restores row for row, and overwrites data only when told to', async () => {
    const [backup, target] = [await buffer(createBackup(source)), await emptyDatabase()];
    await restoreBackup(target, streamOf(backup));
    expect(await contents(target)).toEqual(await contents(source));
    expect(await migrate(target)).toEqual([]);

    await sql(target, `UPDATE "Project" SET name = 'Changed'`);
    await expect(restoreBackup(target, streamOf(backup))).rejects.toThrow(/--overwrite/);
    await restoreBackup(target, streamOf(backup), { overwrite: true });
    expect(await contents(target)).toEqual(await contents(source));
  });

  it('holds one moment, whatever is written while it is being made', async () => {
    const url = await emptyDatabase();
    await restoreBackup(url, createBackup(source));
    // Enough to fill the stream's buffers, so that the later tables are not yet read.
    await sql(
      url,
      `INSERT INTO "Attempt" (id, key) SELECT gen_random_uuid(), md5(n::text) FROM generate_series(1, 20000) n`,
    );
    const before = await contents(url);
    const chunks = [];
    for await (const chunk of createBackup(url)) {
      if (chunks.push(chunk) === 2) await sql(url, 'DELETE FROM "Project"');
    }
    const target = await emptyDatabase();
    await restoreBackup(target, Readable.from(chunks));
    expect(await contents(target)).toEqual(before);
  });

  it('is brought up to date by the migrations that came after it', async () => {
    const migrationsFolder = await mkdtemp(path.join(tmpdir(), 'qanat-migrations-'));
    await cp(path.join(prismaFolder(), 'migrations'), migrationsFolder, { recursive: true });
    await mkdir(path.join(migrationsFolder, '9_later'));
    const later = 'ALTER TABLE "Station" RENAME name TO title';
    await writeFile(path.join(migrationsFolder, '9_later', 'migration.sql'), later);
    const target = await emptyDatabase();
    await restoreBackup(target, createBackup(source), { migrationsFolder });
    await rm(migrationsFolder, { recursive: true });
    expect(await sql(target, `SELECT title FROM "Station" WHERE code = '1'`)).toEqual([
      { title: AWKWARD },
    ]);

    await expect(restoreBackup(await emptyDatabase(), createBackup(target))).rejects.toThrow(
      /newer Qanat/,
    );
  });

  it('is refused when damaged, and leaves the database as it was', async () => {
    const backup = await buffer(createBackup(source));
    const text = gunzipSync(backup).toString();
    const target = await emptyDatabase();
    await restoreBackup(target, streamOf(backup));
    for (const [bytes, message] of [
      [backup.subarray(0, backup.length - 30), /damaged/],
      [gzipSync(text.replace('Elsewhere', 'Elsewhera')), /checksum/],
      [gzipSync(text.slice(0, text.lastIndexOf('{"sha256'))), /stops short/],
      [Buffer.from('date,discharge\n'), /not a Qanat backup/],
      [Buffer.of(), /not a Qanat backup/],
      [await buffer(exportProject(source, made.project.id)), /but a project archive/],
    ]) {
      await expect(checkBackup(streamOf(bytes))).rejects.toThrow(message);
      await expect(restoreBackup(target, streamOf(bytes), { overwrite: true })).rejects.toThrow(
        message,
      );
    }
    expect(await contents(target)).toEqual(await contents(source));
  });

  it('is not restored under a portal that is running', async () => {
    const target = await emptyDatabase();
    const portal = await connect(target);
    await expect(restoreBackup(target, streamOf(Buffer.of()))).rejects.toThrow(/Stop the portal/);
    await portal.end();
  });
});

describe('a project archive', () => {
  it('accounts for every table', async () => {
    const ofThePortal = `Project User Member Login PortalSettings PasswordReset Attempt Invitation
      ApiToken ShareLink Mail MailAttachment Delivery RunPart`.split(/\s+/);
    const client = await connect(source);
    const tables = await listTables(client).finally(() => client.end());
    expect([...tables.keys()].sort()).toEqual(
      [...ofThePortal, ...Object.keys(projectTables)].sort(),
    );
  });

  it('holds no secret, no address and nothing of another project', async () => {
    const text = gunzipSync(await buffer(exportProject(source, made.project.id))).toString();
    expect(text).toContain('Analyst');
    expect(text).not.toMatch(/secret-hash|example\.org|Elsewhere|Another basin/);
  });

  it('becomes a new project each time, with nothing in it running or due', async () => {
    const archive = await buffer(exportProject(source, made.project.id));
    const ids = [
      await importProject(source, streamOf(archive), made.user.id),
      await importProject(source, streamOf(archive), made.user.id),
    ];
    expect(new Set([...ids, made.project.id]).size).toBe(3);
    const include = {
      ...{ members: true, stations: true, schedules: true },
      runs: { orderBy: { id: 'asc' }, include: { result: true, createdBy: true, comments: true } },
    };
    const copy = await withDatabase(source, (db) =>
      db.project.findUnique({ where: { id: ids[1] }, include }),
    );
    expect(copy).toMatchObject({
      name: AWKWARD,
      members: [{ userId: made.user.id, role: 'owner' }],
      stations: [{ name: AWKWARD, latitude: 0.1 + 0.2 }],
      schedules: [{ dueAt: null, ownerId: made.user.id, recipients: [AWKWARD, ''] }],
      runs: [
        {
          options: { at: [1e-300, null] },
          comments: [{ text: AWKWARD }],
          createdBy: { name: 'Analyst (imported)', passwordHash: '' },
        },
        { status: 'cancelled', parentId: copy.runs[0].id },
      ],
    });
    expect(copy.runs[0].createdBy.disabledAt).not.toBeNull();
    expect([...copy.runs[0].result.report]).toEqual([...Array(256).keys()]);
  });

  it('cannot reach into another project, and stores nothing when refused', async () => {
    async function* altered() {
      let table;
      const archive = exportProject(source, made.project.id);
      for await (const entry of readArchive(archive, 'qanat-project')) {
        table = entry.table ?? table;
        const row = table === 'Station' && entry.row?.replace(made.project.id, made.other.id);
        yield row ? { row } : entry;
      }
    }
    const before = await contents(source);
    await expect(
      importProject(source, writeArchive('qanat-project', altered()), made.user.id),
    ).rejects.toThrow(/do not fit together/);
    expect(await contents(source)).toEqual(before);
  });
});
