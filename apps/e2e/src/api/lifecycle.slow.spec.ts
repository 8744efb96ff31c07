import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { findEmbeddedPostgres } from '@qanat/db';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { createRiverProject, freePort, launchQanat, signUp } from '../testing/index.js';
import { startPortal, waitForRun } from '../testing/index.js';

let portal, owner, project, inputs, postgresHome;

beforeAll(async () => {
  portal = await startPortal();
  postgresHome = path.join(portal.dataDir, 'postgres');
  owner = await signUp(portal);
  ({ project, inputs } = await createRiverProject(owner));
});
afterAll(() => portal.stop());

async function startRun() {
  const options = { bootstrap: 200 };
  const { id } = await owner.post(`${project}/runs`, { study: 'flood', inputs, options });
  const run = await waitForRun(owner, project, id, ({ status }) => status === 'running');
  expect(run.status).toBe('running');
  return id;
}

async function expectToSucceed(id) {
  expect(await waitForRun(owner, project, id)).toMatchObject({ status: 'succeeded', error: null });
  expect(await owner.get(`${project}/event-sets`)).toHaveLength(1);
}

describe('a portal that cannot start', () => {
  async function expectRefusal(args, env, message) {
    const command = launchQanat(['serve', '--no-web', ...args], {
      QANAT_DATA_DIR: portal.dataDir,
      PORT: '0',
      ...env,
    });
    expect(await command.exited).toBe(2);
    expect(command.output()).toMatch(message);
    expect(command.output()).not.toMatch(/\n\s+at |secret/);
  }

  it('names the busy port', () =>
    expectRefusal(['--port', new URL(portal.url).port], {}, /Port \d+ is in use.*--port/));

  it('names the data folder in use, and leaves its portal alone', async () => {
    await expectRefusal([], {}, /Another portal is using.*--data-dir/);
    expect(await owner.get('/health')).toEqual({ status: 'ok' });
  });

  it.each([
    ['DATABASE_URL', 'postgresql'],
    ['REDIS_URL', 'redis'],
  ])('names a %s that does not answer, without its password', async (name, scheme) => {
    const url = `${scheme}://qanat:secret@127.0.0.1:${await freePort()}`;
    await expectRefusal([], { [name]: url }, new RegExp(`cannot be used.*${name}`));
  });
});

describe('a portal that is stopped in mid-run', () => {
  it('finishes the run after kill -9', async () => {
    const id = await startRun();
    await portal.signal('SIGKILL');
    await portal.restart();
    await expectToSucceed(id);
  });

  it('finishes the run after kill -9 of its database too', async () => {
    const id = await startRun();
    await portal.signal('SIGKILL');
    const pidFile = await readFile(path.join(postgresHome, 'data', 'postmaster.pid'), 'utf8');
    process.kill(parseInt(pidFile), 'SIGKILL');
    await portal.restart();
    await expectToSucceed(id);
  });

  it('stops everything at Ctrl-C, and finishes the run at the next start', async () => {
    const id = await startRun();
    expect(await portal.signal('SIGINT')).toBe(0);
    expect(await findEmbeddedPostgres(postgresHome)).toBeUndefined();
    await portal.restart();
    await expectToSucceed(id);
  });
});
