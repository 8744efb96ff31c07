import { afterAll, afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import { Database, findEmbeddedPostgres, queueMail } from '@qanat/db';
import { describeWith } from '@qanat/testing';
import { readFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import path from 'node:path';
import { createEnsembleProject, createProject, createRiverProject } from '../testing/index.js';
import { freePort, installGate, riverCsv, signUp, startMailServer } from '../testing/index.js';
import {
  createRainProject,
  importOtherStudies,
  startPortal,
  until,
  waitForRun,
} from '../testing/index.js';

const PARTS = 20;

function faultTests(redis) {
  let portal, db, gate, owner, project, ensemble, river, smtpPort, oneThreadsResult;
  const workers = [];
  const others = {};

  const hire = async (settings = {}) =>
    workers[workers.push(await portal.startWorker(settings)) - 1];
  const dismissAll = () => Promise.all(workers.splice(0).map((one) => one.signal('SIGTERM')));
  const start = async (run = ensemble, place = project) =>
    (await owner.post(`${place}/runs`, run)).id;
  const resultOf = (id) => owner.get(`${project}/runs/${id}/result.json`);
  const rowOf = (id) => db.run.findUniqueOrThrow({ where: { id } });
  const partsDone = (worker, id) =>
    [...worker.output().matchAll(new RegExp(`"${id}","key":"(\\w+)"`, 'g'))].map(([, key]) => key);

  /** Starts the ensemble, and resolves once each worker is about to store a part of it. */
  async function startAndHold(workerCount = 1) {
    while (workers.length < workerCount) await hire();
    await gate.close('parts');
    const id = await start();
    return { id, loseHeldParts: await gate.holds(workerCount) };
  }

  async function expectRightResult(id) {
    await gate.open();
    const run = await until(() => waitForRun(owner, project, id));
    expect(run).toMatchObject({ status: 'succeeded', error: null });
    expect(await until(() => resultOf(id))).toEqual(oneThreadsResult);
  }

  async function expectShortRunToSucceed() {
    const id = await start({ study: 'flood-events', inputs: river.inputs }, river.project);
    expect(await waitForRun(owner, river.project, id)).toMatchObject({ status: 'succeeded' });
  }

  beforeAll(async () => {
    smtpPort = await freePort();
    const env = {
      QANAT_THREADS: '1',
      QANAT_CONCURRENCY: '1',
      QANAT_LONG_RUN_SECONDS: '0',
      QANAT_LOG_LEVEL: 'debug',
      SMTP_URL: `smtp://127.0.0.1:${smtpPort}`,
    };
    portal = await startPortal({ redis, worker: false, env });
    db = new Database(await findEmbeddedPostgres(path.join(portal.dataDir, 'postgres')));
    gate = await installGate(db);
    owner = await signUp(portal);
    ({ project, ensemble } = await createEnsembleProject(owner));
    river = await createRiverProject(owner, 12);

    const alone = await hire({ QANAT_LONG_RUN_SECONDS: '3600' });
    const { id } = await waitForRun(owner, project, await start());
    oneThreadsResult = await resultOf(id);
    expect(partsDone(alone, id)).toEqual([]);
    for (const [name, run] of Object.entries(await importOtherStudies(owner, project))) {
      others[name] = {
        run,
        result: await resultOf((await waitForRun(owner, project, await start(run))).id),
      };
    }
    await dismissAll();
  });
  afterEach(() => gate.open());
  afterAll(async () => {
    await db?.$disconnect();
    await portal?.stop();
  });

  it('lets a short run pass a long one, on one worker with one place and one thread', async () => {
    const { id } = await startAndHold();
    await expectShortRunToSucceed();
    expect(await rowOf(id)).toMatchObject({ status: 'running', isLong: true });
    await expectRightResult(id);
  });

  it("shares a run between two workers, with one thread's result", async () => {
    const { id } = await startAndHold(2);
    await expectRightResult(id);
    const shares = workers.map((worker) => partsDone(worker, id).length);
    expect(Math.min(...shares)).toBeGreaterThan(0);
    expect(shares[0] + shares[1]).toBe(PARTS);
    await until(async () => (await db.runPart.count()) === 0);
  });

  it.each(['vine search', 'regional study', 'bootstrap'])(
    "shares a %s too, with one thread's result",
    async (name) => {
      while (workers.length < 2) await hire();
      const { id } = await waitForRun(owner, project, await start(others[name].run));
      expect(await resultOf(id)).toEqual(others[name].result);
      expect(workers.flatMap((worker) => partsDone(worker, id)).length).toBeGreaterThan(2);
    },
  );

  it("starts one person's run before another's second", async () => {
    const [first, second] = [await signUp(portal), await signUp(portal)];
    const places = [await createRiverProject(first, 12), await createRiverProject(second, 12)];
    await dismissAll();
    const runs = [];
    for (const person of [0, 0, 0, 1]) {
      const [client, { project, inputs }] = [[first, second][person], places[person]];
      const { id } = await client.post(`${project}/runs`, { study: 'flood-events', inputs });
      runs.push(() => waitForRun(client, project, id));
    }
    await hire({ QANAT_LONG_RUN_SECONDS: '3600' });
    const starts = (await Promise.all(runs.map((wait) => wait()))).map((run) => run.startedAt);
    expect(starts.toSorted().map((time) => starts.indexOf(time))).toEqual([0, 3, 1, 2]);
    await dismissAll();
  });

  it('ends a run once when a frozen worker wakes to find its job delivered again', async () => {
    const { id } = await startAndHold(2);
    const { attempt } = await rowOf(id);
    const leader = workers.find((one) => new RegExp(`"${id}".*"lane":"long"`).test(one.output()));
    void leader.signal('SIGSTOP');
    await until(async () => (await rowOf(id)).attempt > attempt);
    void leader.signal('SIGCONT');
    await expectRightResult(id);

    const finished = await rowOf(id);
    await workers.splice(workers.indexOf(leader), 1)[0].signal('SIGTERM');
    expect(await rowOf(id)).toEqual(finished);
  });

  it('loses only the part in hand at kill -9 of a worker', async () => {
    const { id, loseHeldParts } = await startAndHold();
    await workers.pop().signal('SIGKILL');
    await loseHeldParts();
    expect(await db.runPart.count({ where: { runId: id, outcome: { not: null } } })).toBe(10);
    const successor = await hire();
    await expectRightResult(id);
    expect(partsDone(successor, id)).toHaveLength(PARTS - 10);
  });

  it('starts PostgreSQL again after kill -9, and finishes the run', async () => {
    const { id } = await startAndHold();
    const acknowledged = await createProject(owner, 'Made just before');
    const pidFile = await readFile(
      path.join(portal.dataDir, 'postgres/data/postmaster.pid'),
      'utf8',
    );
    process.kill(parseInt(pidFile), 'SIGKILL');
    await until(() => portal.output().includes('was started again'));
    await expectRightResult(id);
    expect(await owner.get(acknowledged)).toMatchObject({ name: 'Made just before' });
    await expectShortRunToSucceed();
  });

  if (redis) {
    it('finishes the running and the waiting run after Redis is restarted empty', async () => {
      const { id } = await startAndHold();
      const waiting = await start();
      await until(async () => (await rowOf(waiting)).isLong);
      await portal.restartRedis();
      await expectRightResult(id);
      await expectRightResult(waiting);
    });
  }

  it('keeps an acknowledged import, and nothing of another, at kill -9 of the API', async () => {
    const [kept, cut] = [await createProject(owner), await createProject(owner)];
    await gate.close('imports');
    const unanswered = owner.post(`${cut}/imports?fileName=a.csv`, riverCsv(2)).catch(() => 'cut');
    await gate.holds(1);
    // So many columns send a file to the queue.
    const names = Array.from({ length: 201 }, (_, column) => `G${column}`);
    const rows = [1, 2, 3].map((day) => [`1990-01-0${day}`, ...names.map(() => day + 0.5)]);
    const wide = [['date', ...names], ...rows].join('\n');
    const { id } = await owner.post(`${kept}/imports?fileName=wide.csv`, wide);
    await gate.holds(2);

    await portal.signal('SIGKILL');
    expect(await unanswered).toBe('cut');
    await gate.open();
    await portal.restart();
    await until(async () => (await owner.get(`${kept}/imports/${id}`)).status === 'succeeded');
    expect(await owner.get(`${kept}/series`)).toHaveLength(201);
    expect(await owner.get(`${cut}/series`)).toEqual([]);
    expect(await db.import.count({ where: { fileName: 'a.csv' } })).toBe(0);
  });

  it('keeps mail while the mail server is down, and then sends it once', async () => {
    const mailId = await queueMail(db, { to: ['reader@example.org'], subject: 'Dry', text: 'Dry' });
    const delivery = () => db.delivery.findFirstOrThrow({ where: { mailId } });
    expect(await until(async () => (await delivery()).error)).toMatch(/ECONNREFUSED/);

    const server = await startMailServer();
    const relay = createServer((socket) => {
      const onward = connect(Number(new URL(server.url).port), '127.0.0.1');
      socket.on('error', () => onward.destroy()).pipe(onward);
      onward.on('error', () => socket.destroy()).pipe(socket);
    }).listen(smtpPort, '127.0.0.1');
    await until(async () => (await delivery()).status === 'sent');
    relay.close();
    await server.stop();
    expect(server.mailsTo('reader@example.org')).toHaveLength(1);
  });

  it("fails a run that exhausts its thread's memory, says so, and goes on", async () => {
    await dismissAll();
    await hire({ QANAT_RUN_MEMORY_MB: '32' });
    const wide = await createRainProject(owner, { gauges: 8, years: 1 });
    const id = await start({ study: 'vine', inputs: { data: wide.gauges } }, wide.project);
    const { status, error } = await waitForRun(owner, wide.project, id);
    expect({ status, ...error }).toMatchObject({ status: 'failed', code: 'OUT_OF_MEMORY' });
    expect(error.message).toContain('32 MB');
    await expectShortRunToSucceed();
  });
}

describe('with the queue in PostgreSQL', () => faultTests(false));
describeWith('redis', 'with the queue in Redis', () => faultTests(true));
