import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { seriesToCsv, syntheticRiver } from '@qanat/sample-data';
import { chmod, rm } from 'node:fs/promises';
import path from 'node:path';
import {
  Client,
  createProject,
  importFile,
  signUp,
  startPortal,
  temporaryFolder,
  waitForRun,
} from '../testing/index.js';
import { launchQanat } from '../testing/processes.js';

async function qanat(...args: string[]) {
  const command = launchQanat(args);
  return { status: await command.exited, output: command.output() };
}

/** What a person sees of a project's first series and first run. */
async function view(client, project) {
  const [[series], [run]] = [
    await client.get(`${project}/series`),
    await client.get(`${project}/runs`),
  ];
  return {
    csv: await client.get(`${project}/series/${series.id}/values.csv`),
    result: await client.get(`${project}/runs/${run.id}/result.json`),
  };
}

describe('moving data between portals', () => {
  let portal, analyst, project, folder, original;

  beforeAll(async () => {
    folder = await temporaryFolder();
    await chmod(folder, 0o755);
    portal = await startPortal();
    analyst = await signUp(portal);
    project = await createProject(analyst);
    const river = { ...syntheticRiver({ years: 15 }), name: 'discharge' };
    await importFile(analyst, project, 'river.csv', seriesToCsv([river]));
    const [series] = await analyst.get(`${project}/series`);
    const { id } = await analyst.post(`${project}/runs`, {
      study: 'flood',
      inputs: { record: [{ seriesId: series.id }] },
      options: { bootstrap: 0 },
    });
    await waitForRun(analyst, project, id);
    original = await view(analyst, project);
  });
  afterAll(async () => {
    await portal.stop();
    await rm(folder, { recursive: true });
  });

  it('backs up a running portal, and restores it as another', async () => {
    const [file, dataDir] = [path.join(folder, 'portal.backup'), path.join(folder, 'restored')];
    expect((await qanat('backup', file, '--data-dir', portal.dataDir)).status).toBe(0);
    expect(await qanat('backup', file, '--data-dir', portal.dataDir)).toMatchObject({
      status: 2,
      output: expect.stringContaining('--overwrite'),
    });
    expect((await qanat('restore', file, '--data-dir', dataDir)).status).toBe(0);
    expect(await qanat('restore', file, '--data-dir', dataDir)).toMatchObject({
      status: 2,
      output: expect.stringContaining('holds data'),
    });

    const restored = await startPortal({ dataDir });
    const client = new Client(restored.url);
    for (const [name, value] of analyst.cookies) client.cookies.set(name, value);
    expect(await view(client, project).finally(restored.stop)).toEqual(original);
  });

  it('exports a project and imports it as a new one', async () => {
    const archive = await (await analyst.fetch('GET', `${project}/archive`)).arrayBuffer();
    const { id } = await analyst.post('/projects/archive', new Uint8Array(archive));
    expect(await view(analyst, `/projects/${id}`)).toEqual(original);

    const cut = new Uint8Array(archive.slice(0, archive.byteLength / 2));
    const refusal = await analyst.send('POST', '/projects/archive', cut);
    expect(refusal.body.code).toBe('ARCHIVE_DAMAGED');
    expect(await analyst.get('/projects')).toHaveLength(2);
  });
});
