import { afterAll, beforeAll, expect, it, jest } from '@jest/globals';
import { compress, Database, migrate, startScratchPostgres } from '@qanat/db';
import { readLimits } from '@qanat/readers';
import { seriesToCsv, syntheticRiver } from '@qanat/sample-data';
import { pino } from 'pino';
// The built file, since the thread that it starts cannot run TypeScript.
import { processImport } from '../../dist/imports/process-import.js';

let postgres, db;

beforeAll(async () => {
  postgres = await startScratchPostgres();
  await migrate(postgres.url);
  db = new Database(postgres.url);
});
afterAll(async () => {
  await db?.$disconnect();
  await postgres.stop();
});

async function importRiver(projectId) {
  const csv = Buffer.from(seriesToCsv([syntheticRiver({ years: 2 })]));
  const file = { fileName: 'river.csv', byteCount: csv.length, content: await compress(csv) };
  const { id } = await db.import.create({
    data: { ...file, projectId, options: {}, status: 'queued' },
  });
  const stopping = new AbortController().signal;
  const logger = pino({ level: 'silent' });
  await processImport({ db, databaseUrl: postgres.url, logger, stopping }, id);
  return db.import.findUnique({ where: { id } });
}

it('refuses a file whose thread runs out of memory, stores nothing, and goes on', async () => {
  const { id } = await db.project.create({ data: { name: 'Basin' } });
  const limit = jest.replaceProperty(readLimits, 'memoryMb', 8);
  expect(await importRiver(id)).toMatchObject({
    status: 'failed',
    error: { message: expect.stringContaining('8 MB') },
  });
  expect(await db.series.count()).toBe(0);

  limit.restore();
  expect(await importRiver(id)).toMatchObject({ status: 'succeeded' });
  expect(await db.series.count()).toBe(1);
});
