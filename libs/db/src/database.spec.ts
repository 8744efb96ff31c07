import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Database, loadEventTable, loadSeriesValues, migrate } from './index.js';
import { saveEventSet, saveSeriesVersion, startScratchPostgres } from './index.js';
import { prismaFolder } from './migrations/prisma-folder.js';

let postgres, db, projectId, appliedByEach;

beforeAll(async () => {
  postgres = await startScratchPostgres();
  appliedByEach = await Promise.all([1, 2, 3].map(() => migrate(postgres.url)));
  db = new Database(postgres.url);
  projectId = (await db.project.create({ data: { name: 'Basin' } })).id;
});
afterAll(async () => {
  await db?.$disconnect();
  await postgres.stop();
});

describe('series versions', () => {
  const axis = fc.constantFrom(
    { step: 'month', calendar: 'gregorian', start: '1990-01' },
    { step: 'month', calendar: 'gregorian', start: '1991-07' },
    { step: 'month', calendar: 'solar-hijri', start: '1370-07' },
    { step: 'year', calendar: 'gregorian', start: '1989-10' },
    { step: 'day', calendar: 'gregorian', start: '1990-12-20' },
    { step: 'hour', calendar: 'gregorian', start: '1990-12-31T21:15' },
  );
  // Records of one repeated value make years that are equal from version to version.
  const values = fc.oneof(
    fc.float64Array({ minLength: 1, maxLength: 60, size: 'max' }),
    fc.integer({ min: 1, max: 60 }).map((length) => new Float64Array(length).fill(7)),
  );
  const record = fc.tuple(axis, values).map(([axis, values]) => ({ ...axis, values }));

  it('each read back as they were written, whatever was written later', async () => {
    const roundTrip = fc.asyncProperty(fc.array(record, { maxLength: 6 }), async (records) => {
      const data = { projectId, name: 'a', sourceKey: 'a' };
      const { id: seriesId } = await db.series.create({ data });
      for (const [index, each] of records.entries()) {
        await saveSeriesVersion(db, { seriesId, number: index + 1, importId: null }, each);
      }
      for (const version of await db.seriesVersion.findMany({ where: { seriesId } })) {
        expect(await loadSeriesValues(db, version)).toEqual(records[version.number - 1]);
      }
    });
    await fc.assert(roundTrip, { seed: 1, numRuns: 25 });
  });
});

describe('event sets', () => {
  it('are stored once, and load the chosen events with every digit', async () => {
    const table = {
      kind: 'events',
      name: 'Floods',
      columns: [{ name: 'peak', unit: 'm³/s', values: Float64Array.of(0.1 + 0.2, 2, NaN) }],
      starts: ['1990', '1991', '1992'],
      ends: null,
      meanInterarrivalYears: 0.1 + 0.2,
    };
    const save = () => db.$transaction((queries) => saveEventSet(queries, { projectId, table }));
    const [id, again] = await Promise.all([save(), save()]);
    expect(again).toBe(id);

    const set = await db.eventSet.findUniqueOrThrow({ where: { id } });
    expect(await loadEventTable(db, set, [3, 1])).toEqual({
      ...table,
      starts: ['1990', '1992'],
      columns: [{ ...table.columns[0], values: Float64Array.of(0.1 + 0.2, NaN) }],
    });
  });
});

describe('migrate', () => {
  async function migrateWith(sql) {
    const folder = await mkdtemp(path.join(tmpdir(), 'qanat-migrations-'));
    await cp(path.join(prismaFolder(), 'migrations'), folder, { recursive: true });
    await mkdir(path.join(folder, '9999_extra'));
    await writeFile(path.join(folder, '9999_extra', 'migration.sql'), sql);
    return migrate(postgres.url, folder).finally(() => rm(folder, { recursive: true }));
  }

  it('lets one of several servers that start together do the work', () => {
    expect(appliedByEach.filter((names) => names.length > 0)).toHaveLength(1);
  });

  it('undoes a failed migration, and refuses an edited one or a newer database', async () => {
    await expect(migrateWith('CREATE TABLE extra (); SELECT 1 / 0')).rejects.toThrow(/zero/);
    expect(await migrateWith('CREATE TABLE extra ()')).toEqual(['9999_extra']);
    await expect(migrateWith('CREATE TABLE other ()')).rejects.toThrow(/9999_extra was edited/);
    await expect(migrate(postgres.url)).rejects.toThrow(/newer Qanat/);
  });
});
