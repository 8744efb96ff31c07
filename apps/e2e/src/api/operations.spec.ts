import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Database, startScratchPostgres } from '@qanat/db';
import { Client, createProject, createRiverProject, installGate } from '../testing/index.js';
import { PASSWORD, riverCsv, signUp, startPortal, until } from '../testing/index.js';

const METRICS_TOKEN = 'a-token-for-prometheus';

let postgres, db, portals, portal, stranger, owner, river;

beforeAll(async () => {
  postgres = await startScratchPostgres();
  db = new Database(postgres.url);
  const env = { DATABASE_URL: postgres.url, QANAT_LOG_LEVEL: 'debug' };
  portals = await Promise.all([
    startPortal({ worker: false, env: { ...env, QANAT_METRICS_TOKEN: METRICS_TOKEN } }),
    startPortal({ worker: false, env }),
  ]);
  [portal] = portals;
  stranger = new Client(portal.url);
  owner = await signUp(portal);
  river = await createRiverProject(owner, 12);
});
afterAll(async () => {
  await Promise.all(portals?.map(({ stop }) => stop()) ?? []);
  await db.$disconnect();
  await postgres.stop();
});

const readMetrics = (client = stranger, token = METRICS_TOKEN) =>
  client.send('GET', '/metrics', undefined, { authorization: `Bearer ${token}` });

async function loggedLine(answer) {
  const requestId = answer.headers.get('x-request-id');
  const lines = () => portal.output().split('\n');
  return JSON.parse(await until(() => lines().find((line) => line.includes(requestId))));
}

function clientOf({ url }) {
  const client = new Client(url);
  owner.cookies.forEach((value, name) => client.cookies.set(name, value));
  return client;
}

it('lets two servers that start together on an empty database serve the same data', async () => {
  expect(await clientOf(portals[1]).get('/projects')).toEqual(await owner.get('/projects'));
  expect(portals.map(({ output }) => output()).join('')).not.toMatch(/"level":[45]0/);
});

describe('the queue', () => {
  it('takes 50 unfinished runs of one person, however many ask at once', async () => {
    const start = () =>
      owner.send('POST', `${river.project}/runs`, { study: 'flood-events', inputs: river.inputs });
    const answers = await Promise.all(Array.from({ length: 53 }, start));
    const refusals = answers.filter(({ status }) => status === 429).map(({ body }) => body.code);
    expect(refusals).toEqual(['TOO_MANY_RUNS', 'TOO_MANY_RUNS', 'TOO_MANY_RUNS']);

    const { id } = answers.find(({ status }) => status === 202).body;
    await owner.post(`${river.project}/runs/${id}/cancel`);
    expect((await start()).status).toBe(202);
  });
});

describe('metrics', () => {
  it('need the token, and are shut if none is set', async () => {
    expect((await owner.send('GET', '/metrics')).status).toBe(401);
    expect((await readMetrics(stranger, 'another-token')).status).toBe(401);
    expect((await readMetrics(new Client(portals[1].url), 'undefined')).status).toBe(401);
  });

  it('count runs, and requests by the pattern of their route', async () => {
    const { body, headers } = await readMetrics();
    expect(headers.get('content-type')).toMatch(/^text\/plain/);
    const queued = await db.run.count({ where: { status: 'queued' } });
    expect(body).toContain(`qanat_runs{status="queued"} ${queued}\n`);
    expect(body).toContain('_count{method="POST",route="/api/projects",status="201"} 1\n');
    expect(body).toContain('qanat_database_up 1\n');
    expect(body).not.toContain(river.project);
  });
});

describe('the log', () => {
  it("has a line for a request, under the id of its answer or of the caller's proxy", async () => {
    const { id: runId } = await db.run.findFirstOrThrow();
    const answer = await owner.send('GET', `${river.project}/runs/${runId}`);
    expect(await loggedLine(answer)).toMatchObject({
      route: '/api/projects/:projectId/runs/:runId',
      status: 200,
      userId: owner.account.id,
      runId,
    });
    const named = await stranger.send('GET', '/health', undefined, { 'x-request-id': 'proxy-123' });
    expect(await loggedLine(named)).toMatchObject({ requestId: 'proxy-123' });
  });

  it('holds no password, cookie or token, even of a request that met a fault', async () => {
    await stranger.send('GET', '/no-such-route/token-in-a-path?code=token-in-a-query');
    await db.$executeRaw`ALTER TABLE "ShareLink" RENAME TO away`;
    const failed = await stranger.send('GET', '/shared/token-in-a-path');
    await db.$executeRaw`ALTER TABLE away RENAME TO "ShareLink"`;
    expect(await loggedLine(failed)).toMatchObject({ msg: 'A request failed' });

    const secrets = [PASSWORD, METRICS_TOKEN, new URL(postgres.url).password, 'token-in-a'];
    for (const secret of [...secrets, ...owner.cookies.values()]) {
      expect(portal.output()).not.toContain(secret);
    }
  });
});

describe('health', () => {
  it('turns 503 at SIGTERM, while the request under way is answered', async () => {
    const client = clientOf(portals[1]);
    const project = await createProject(client);
    const gate = await installGate(db);
    await gate.close('imports');
    const upload = client.post(`${project}/imports?fileName=a.csv`, riverCsv(2));
    await gate.holds(1);
    const exited = portals[1].signal('SIGTERM');
    await until(async () => (await client.send('GET', '/health')).status === 503);
    await gate.open();
    expect(await upload).toMatchObject({ status: 'succeeded' });
    expect(await exited).toBe(0);
  });

  it('is live but not ready while the database is away', async () => {
    await postgres.stop();
    postgres = { stop: () => {} };
    expect((await stranger.send('GET', '/health')).status).toBe(503);
    expect(await stranger.get('/health/live')).toEqual({ status: 'ok' });
    expect((await readMetrics()).body).toContain('qanat_database_up 0\n');
  });
});
