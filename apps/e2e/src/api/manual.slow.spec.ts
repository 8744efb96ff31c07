import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { repositoryRoot } from '@qanat/testing';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { chmod, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import {
  Client,
  createProject,
  importFile,
  launch,
  riverCsv,
  startPortal,
  temporaryFolder,
} from '../testing/index.js';

const DEFAULT_ADDRESS = 'http://127.0.0.1:3000';
const account = { email: 'you@example.org', password: 'your password' };

const textOf = (page: string) => readFileSync(path.join(repositoryRoot, 'docs', page), 'utf8');
const scriptOf = (page: string) =>
  [...textOf(page).matchAll(/^```sh\n(.*?)^```/gms)].map(([, block]) => block).join('');

/** `--json` came with curl 7.82. */
const hasCurlAndJq =
  spawnSync('sh', ['-c', 'curl --json {} --version && jq --version']).status === 0;
const withCurl = (title: string, test: () => Promise<void>) =>
  hasCurlAndJq ? it(title, test) : it.skip(`${title} [needs curl, jq]`, test);

describe('the commands that the manual shows for a portal', () => {
  let portal, client, folder;

  /** What a script prints. It runs against this test's portal, and must succeed on every line. */
  async function run(script: string, env = {}) {
    expect(script.replaceAll(DEFAULT_ADDRESS, '')).not.toContain('://');
    const lines = [
      'cd "$FOLDER"',
      'qanat() { "$NODE" "$ROOT/bin/qanat.js" "$@"; }',
      script.replaceAll(DEFAULT_ADDRESS, portal.url),
    ];
    const shell = launch('bash', ['-euo', 'pipefail', '-c', lines.join('\n')], {
      FOLDER: folder,
      NODE: process.execPath,
      ROOT: repositoryRoot,
      QANAT_DATA_DIR: portal.dataDir,
      ...env,
    });
    expect({ status: await shell.exited, output: shell.output() }).toMatchObject({ status: 0 });
    return shell.output();
  }

  beforeAll(async () => {
    folder = await temporaryFolder();
    // Under root the restored database runs as another user, who must reach its folder.
    await chmod(folder, 0o755);
    portal = await startPortal();
    client = new Client(portal.url);
    await client.post('/auth/sign-up', { name: 'You', ...account });
  });
  afterAll(async () => {
    await portal.stop();
    await rm(folder, { recursive: true });
  });

  withCurl('go from a file to a result', async () => {
    await writeFile(path.join(folder, 'river.csv'), riverCsv(15));
    const output = await run(scriptOf('api.md'));
    const { kind, result } = JSON.parse(output.trim().split('\n').at(-1));
    expect(kind).toBe('flood');
    expect(result.design.period).toBe(100);
  });

  withCurl('append observations, and get the answer shown', async () => {
    const project = await createProject(client, 'Gauge');
    const days = Array.from({ length: 15 }, (_, day) => `2025-02-${14 + day},${day % 3}`);
    const file = ['date,precipitation (mm)', ...days].join('\n');
    const { series } = await importFile(client, project, 'rain.csv', file);
    const { token } = await client.post(`${project}/tokens`, { name: 'Logger', role: 'editor' });

    const output = await run(scriptOf('working-together.md'), {
      TOKEN: token,
      PROJECT: path.posix.basename(project),
      SERIES: series[0].id,
    });
    const [, answer] = textOf('working-together.md').match(/`(\{"version".*?\})`/);
    expect(output).toContain(answer);
  });

  it('back it up, check the backup and restore it', async () => {
    const output = await run(scriptOf('backups.md'));
    expect(output.match(/The backup is whole/g)).toHaveLength(2);
    expect(output).toContain('It is restored');
    expect(existsSync(path.join(folder, 'restored', 'postgres'))).toBe(true);
  });

  it('let a locked-out administrator back in', async () => {
    const [, command] = textOf('working-together.md').match(/`(qanat reset-password .*?)`/);
    const [, password] = (await run(command)).match(/is now: (\S+)/);
    const signedIn = await new Client(portal.url).post('/auth/sign-in', { ...account, password });
    expect(signedIn.email).toBe(account.email);
  });
});
