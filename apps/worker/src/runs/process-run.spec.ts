import { afterAll, afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import { Database, migrate, saveSeriesVersion, startScratchPostgres } from '@qanat/db';
import { syntheticRiver } from '@qanat/sample-data';
import { pino } from 'pino';
import { Attempt } from './attempt.js';
import { processRun } from './process-run.js';

let postgres, db, environment, projectId, seriesVersionId;

beforeAll(async () => {
  postgres = await startScratchPostgres();
  await migrate(postgres.url);
  db = new Database(postgres.url);
  const stopping = new AbortController().signal;
  environment = {
    db,
    stopping,
    threads: 1,
    version: '7.8.9',
    longRunSeconds: 3600,
    logger: pino({ level: 'silent' }),
  };

  projectId = (await db.project.create({ data: { name: 'Basin' } })).id;
  const series = await db.series.create({ data: { projectId, name: 'q', sourceKey: 'q' } });
  const version = { seriesId: series.id, number: 1, importId: null };
  await saveSeriesVersion(db, version, syntheticRiver({ years: 12 }));
  seriesVersionId = (await db.seriesVersion.findFirstOrThrow()).id;
});
afterEach(() => db.$executeRaw`ALTER TABLE "Event" DROP CONSTRAINT IF EXISTS refuse`);
afterAll(async () => {
  await db?.$disconnect();
  await postgres.stop();
});

async function queueRun(options = {}) {
  const seriesLabels = { variable: 'discharge', unit: 'm³/s' };
  const input = { position: 0, role: 'record', kind: 'series', name: 'q' };
  const inputs = { create: { ...input, seriesVersionId, seriesLabels } };
  const data = { projectId, study: 'flood-events', title: 'Floods', options, inputs };
  return (await db.run.create({ data })).id;
}

const read = (id) =>
  db.run.findUnique({ where: { id }, include: { result: true, products: true } });
const refuseEvents = () =>
  db.$executeRaw`ALTER TABLE "Event" ADD CONSTRAINT refuse CHECK (false) NOT VALID`;

describe('processRun', () => {
  it('finishes once, however often the job is delivered', async () => {
    const id = await queueRun();
    await Promise.all([processRun(environment, id), processRun(environment, id)]);
    const finished = await read(id);
    expect(finished).toMatchObject({ status: 'succeeded', products: [expect.anything()] });
    expect(finished.result.qanatVersion).toBe('7.8.9');
    await processRun(environment, id);
    expect(await read(id)).toEqual(finished);
  });

  it('fails on bad input without asking for another attempt', async () => {
    const id = await queueRun({ threshold: 1e9 });
    await processRun(environment, id);
    expect(await read(id)).toMatchObject({ status: 'failed', attempt: 1, faults: 0 });
  });

  it('keeps nothing of a finish that met a fault, and gives up at the third', async () => {
    const id = await queueRun({ perYear: 2 });
    await refuseEvents();
    await expect(processRun(environment, id)).rejects.toThrow();
    expect(await read(id)).toMatchObject({ status: 'queued', result: null, products: [] });
    await expect(processRun(environment, id)).rejects.toThrow();
    await processRun(environment, id);
    expect(await read(id)).toMatchObject({ status: 'failed', error: { code: 'INTERNAL_ERROR' } });
  });

  it('gives up on a run that three workers died of, and ignores their late writes', async () => {
    const id = await queueRun();
    const first = await Attempt.claim(db, id);
    await Attempt.claim(db, id);
    expect(await first.report(0.5, 'Late')).toBe(false);
    await Attempt.claim(db, id);
    await processRun(environment, id);
    expect(await read(id)).toMatchObject({ status: 'failed', result: null });
  });

  it('hands a run back, at no fault, when the worker shuts down', async () => {
    const id = await queueRun();
    await processRun({ ...environment, stopping: AbortSignal.abort() }, id);
    expect(await read(id)).toMatchObject({ status: 'queued', faults: 0 });
  });
});
