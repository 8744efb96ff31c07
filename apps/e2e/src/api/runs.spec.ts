import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { describeWith } from '@qanat/testing';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createRiverProject, importFile, launchQanat, riverCsv } from '../testing/index.js';
import { signUp, startPortal, startRedis, waitForRun } from '../testing/index.js';

let portal, owner, project, inputs;

async function open(options) {
  portal = await startPortal({ ...options, env: { QANAT_CONCURRENCY: '1', ...options.env } });
  owner = await signUp(portal);
  ({ project, inputs } = await createRiverProject(owner));
}

const start = (run = {}) =>
  owner.post(`${project}/runs`, { study: 'flood-events', inputs, ...run });
const finish = async (run = {}) => waitForRun(owner, project, (await start(run)).id);
const reportOf = ({ id }) => owner.get(`${project}/runs/${id}/result.json`);
const veryLong = { study: 'flood', options: { bootstrap: 20_000, testAll: true, perYear: 8 } };

function behavesOnAnyQueue() {
  it('takes an upload to a finished run, streaming its progress', async () => {
    const { id } = await start({ study: 'flood', options: { bootstrap: 50 } });
    const stream = await owner.get(`${project}/runs/${id}/progress`);
    const states = [...stream.matchAll(/^data: (.+)$/gm)].map((match) => JSON.parse(match[1]));
    expect(states.map(({ status }) => status)).toContain('running');
    expect(states.at(-1)).toEqual({ status: 'succeeded', progress: 1, progressLabel: null });

    const run = await owner.get(`${project}/runs/${id}`);
    const { presentation } = await owner.get(`${project}/runs/${id}/presentation`);
    expect(run.headline).toBe(presentation.findings[0]);
    expect(await owner.get(`${project}/runs/${id}/report.html`)).toContain('discharge, version 1');
    expect((await owner.get(`${project}/event-sets/${run.eventSets[0].id}`)).count).toBe(30);
  });

  it('cancels a running and a waiting run, which frees the worker', async () => {
    const [running, waiting] = [await start(veryLong), await start(veryLong)];
    await waitForRun(owner, project, running.id, ({ progress }) => progress > 0);
    for (const { id } of [waiting, running]) await owner.post(`${project}/runs/${id}/cancel`);
    const next = await finish();

    expect(await owner.post(`${project}/runs/${next.id}/cancel`)).toMatchObject({
      status: 'succeeded',
    });
    expect(await owner.get(`${project}/runs?limit=2&before=${next.id}`)).toMatchObject([
      { id: waiting.id, status: 'cancelled', startedAt: null },
      { id: running.id, status: 'cancelled' },
    ]);
    await expect(reportOf(running)).rejects.toThrow(/409.*NO_RESULT/);
  });

  it('says why a run failed', async () => {
    const { status, error } = await finish({ options: { threshold: 1e9 } });
    expect(status).toBe('failed');
    expect(error.message).toMatch(/threshold/i);
  });
}

describe('runs queued in PostgreSQL', () => {
  beforeAll(() => open({}));
  afterAll(() => portal.stop());

  behavesOnAnyQueue();

  it('gives the very result that the command gives', async () => {
    const file = path.join(portal.dataDir, 'river.csv');
    await writeFile(file, riverCsv(30));
    const command = launchQanat(['events', 'flood', file, '--json']);
    await command.exited;
    const { events, meanInterarrivalYears } = JSON.parse(command.output()).result;
    const { result } = await reportOf(await finish());
    expect(result).toMatchObject({ events, meanInterarrivalYears });
  });

  it('describes its studies and read options as JSON Schema', async () => {
    const study = (await owner.get('/studies')).find(({ name }) => name === 'flood-events');
    expect(study.inputs).toMatchObject([{ role: 'record', variable: 'discharge' }]);
    expect(study.options.properties.waterYearStart).toMatchObject({ default: 10, maximum: 12 });
    expect((await owner.get('/read-options')).properties.unit.title).toBe('Unit');
  });

  it.each([
    [{ study: 'tides' }, { code: 'UNKNOWN_STUDY' }],
    [{ options: { waterYearStart: 13 } }, { place: { option: 'waterYearStart' } }],
    [{ options: { colour: 'red' } }, { code: 'UNKNOWN_OPTION' }],
    [{ inputs: {} }, { code: 'WRONG_INPUT' }],
    [{ inputs: { record: ['river'] } }, { code: 'INVALID_REQUEST' }],
  ])('refuses %j at once', async (change, body) => {
    const run = { study: 'flood-events', inputs, ...change };
    expect(await owner.send('POST', `${project}/runs`, run)).toMatchObject({ status: 400, body });
  });

  it('reads its inputs as they stood when it was started', async () => {
    const [{ id: eventSetId }] = (await finish()).eventSets;
    const exclusion = `${project}/event-sets/${eventSetId}/events/3/exclusion`;
    const [doomed] = (await importFile(owner, project, 'other.csv', riverCsv(12, 5))).series;
    await owner.put(exclusion, { reason: 'Dam break' });

    const blocker = await start(veryLong);
    const ofSeries = await start();
    const ofDeleted = await start({ inputs: { record: [{ seriesId: doomed.id }] } });
    const ofEvents = await start({
      study: 'joint',
      inputs: { data: [{ eventSetId }] },
      options: { columns: ['peak', 'volume'], bootstrap: 0 },
    });
    const shorter = riverCsv(30).split('\n').slice(0, 7306).join('\n');
    await importFile(owner, project, 'river.csv', shorter);
    await owner.delete(exclusion);
    await owner.delete(`${project}/series/${doomed.id}`);
    await owner.delete(`${project}/runs/${blocker.id}`);

    const ended = ({ id }) => waitForRun(owner, project, id);
    expect((await reportOf(await ended(ofSeries))).result.events).toHaveLength(30);
    expect((await ended(ofDeleted)).error.code).toBe('INPUT_DELETED');
    expect((await ended(ofEvents)).inputs).toMatchObject([{ eventCount: 29 }]);
    expect((await ended(ofEvents)).status).toBe('succeeded');

    const ofNewest = await finish();
    expect((await reportOf(ofNewest)).result.events).toHaveLength(20);
    const record = [{ ...inputs.record[0], version: 1 }];
    const again = await finish({ inputs: { record }, parentId: ofSeries.id });
    expect(again).toMatchObject({ parentId: ofSeries.id, eventSets: [{ id: eventSetId }] });
    expect(await reportOf(again)).toEqual(await reportOf(ofSeries));
  });
});

describeWith('redis', 'runs queued in Redis, with a worker in its own process', () => {
  let redis, worker;

  beforeAll(async () => {
    redis = await startRedis();
    await open({ worker: false, env: { REDIS_URL: redis.url } });
    worker = await portal.startWorker();
  });
  afterAll(async () => {
    await portal.stop();
    await redis.stop();
  });

  behavesOnAnyQueue();

  it('finishes a run whose job was lost with Redis', async () => {
    expect(await worker.signal('SIGTERM')).toBe(0);
    const { id } = await start();
    await redis.stop();
    redis = await startRedis(redis.port);
    await portal.startWorker();
    expect((await waitForRun(owner, project, id)).status).toBe('succeeded');
  });
});
