// `npm run record-release` stores what this version offers and saves, for later ones to be held to.
import { expect, it } from '@jest/globals';
import { studies } from '@qanat/studies';
import { repositoryRoot } from '@qanat/testing';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { signUp, startPortal, waitForRun } from '../testing/index.js';
import { launchQanat } from '../testing/processes.js';
import { describeProject, releasesFolder } from './stored.js';
import { describeSurface } from './surface.js';

const { version } = JSON.parse(readFileSync(path.join(repositoryRoot, 'package.json'), 'utf8'));
const file = (name = '') => path.join(releasesFolder, version, name);

/** The sample project, once its runs and its bulletin are finished. */
async function fillProject(client): Promise<string> {
  const project = `/projects/${(await client.post('/projects/sample')).id}`;
  for (const { id } of await client.get(`${project}/runs`)) await waitForRun(client, project, id);
  while ((await client.get(`${project}/reports`)).some(({ finishedAt }) => !finishedAt)) {
    await sleep(500);
  }
  return project;
}

it(`records release ${version}`, async () => {
  if (existsSync(file())) throw new Error(`${version} is recorded. Raise the version first.`);
  const portal = await startPortal();
  try {
    const client = await signUp(portal);
    const project = await fillProject(client);
    const contents = await describeProject(client, project);
    const recorded = new Set(contents.runs.map(({ study }) => study));
    expect(recorded).toEqual(new Set(studies.map(({ name }) => name)));

    await mkdir(file(), { recursive: true });
    const stored = { email: client.account.email, contents };
    await writeFile(file('contents.json'), `${JSON.stringify(stored, null, 2)}\n`);
    await writeFile(file('surface.txt'), `${(await describeSurface()).join('\n')}\n`);
    await writeFile(file('project.qanat'), (await client.fetch('GET', `${project}/archive`)).body);
    await client.post('/auth/sign-out');
    const backup = launchQanat(['backup', file('portal.backup'), '--data-dir', portal.dataDir]);
    expect(await backup.exited).toBe(0);
  } finally {
    await portal.stop();
  }
}, 900_000);
