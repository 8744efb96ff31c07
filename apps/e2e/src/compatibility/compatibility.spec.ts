import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { Client, PASSWORD, startPortal, temporaryFolder } from '../testing/index.js';
import { launchQanat } from '../testing/processes.js';
import { describeProject, releasesFolder } from './stored.js';
import { describeSurface } from './surface.js';

describe.each(readdirSync(releasesFolder))('what release %s offered and stored', (release) => {
  const file = (name: string) => path.join(releasesFolder, release, name);
  const { email, contents } = JSON.parse(readFileSync(file('contents.json'), 'utf8'));
  let dataDir, portal, client;

  // Restoring builds the release's own tables and rows, and migrates them as an upgrade would.
  beforeAll(async () => {
    dataDir = await temporaryFolder();
    const restore = launchQanat(['restore', file('portal.backup'), '--data-dir', dataDir]);
    if ((await restore.exited) !== 0) throw new Error(restore.output());
    portal = await startPortal({ dataDir, worker: false });
    client = new Client(portal.url);
    await client.post('/auth/sign-in', { email, password: PASSWORD });
  });
  afterAll(async () => {
    await portal?.stop();
    await rm(dataDir, { recursive: true, force: true });
  });

  it('still has every route, field, flag and exported name', async () => {
    const present = new Set(await describeSurface());
    const released = readFileSync(file('surface.txt'), 'utf8').trim().split(/\r?\n/);
    expect(released.filter((line) => !present.has(line))).toEqual([]);
  });

  it('opens its database whole, with the result of every study', async () => {
    const [{ id }] = await client.get('/projects');
    expect(await describeProject(client, `/projects/${id}`)).toEqual(contents);
  });

  it('imports its project archive whole', async () => {
    const { id } = await client.post('/projects/archive', readFileSync(file('project.qanat')));
    expect(await describeProject(client, `/projects/${id}`)).toEqual(contents);
  });
});
