import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { chmod, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Database } from '../database.js';
import { migrate } from '../index.js';
import { startEmbeddedPostgres } from './embedded-postgres.js';
import { findInstallation, packagedFolder } from './installations.js';

const { PATH } = process.env;
let folder;

async function pretendInstalled(version) {
  const bin = path.join(folder, `version-${version}`);
  await mkdir(bin);
  for (const program of ['postgres', 'initdb', 'pg_ctl']) {
    const script = `#!/bin/sh\necho "${program} (PostgreSQL) ${version}.1"\n`;
    await writeFile(path.join(bin, program), script, { mode: 0o755 });
  }
  return bin;
}

beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'qanat-test-'));
  await chmod(folder, 0o755);
});
afterAll(async () => {
  process.env.PATH = PATH;
  await rm(folder, { recursive: true });
});

describe('the choice of PostgreSQL', () => {
  it('starts the packaged build, and finds it again for the folder that it made', async () => {
    const home = path.join(folder, 'home');
    const versions = [];
    for (const programFolder of [await packagedFolder(), undefined]) {
      const { url, stop } = await startEmbeddedPostgres(home, { durable: false, programFolder });
      const db = new Database(url);
      try {
        await migrate(url);
        await db.project.create({ data: { name: 'Basin' } });
        const [{ server_version }] = await db.$queryRaw`SHOW server_version`;
        versions.push([parseInt(server_version), await db.project.count()]);
      } finally {
        await db.$disconnect();
        await stop();
      }
    }
    expect(versions).toEqual([
      [18, 1],
      [18, 2],
    ]);
  });

  it("prefers the system's, unless it is too old or not the data folder's", async () => {
    const [old, first, second] = await Promise.all([12, 71, 72].map(pretendInstalled));
    process.env.PATH = [old, first, second].join(path.delimiter);
    expect(await findInstallation()).toBe(first);
    expect(await findInstallation(72)).toBe(second);
    await expect(findInstallation(73)).rejects.toThrow(/made by PostgreSQL 73.*QANAT_POSTGRES_BIN/);
    await expect(findInstallation(undefined, old)).rejects.toThrow(
      `14 or later is not installed in`,
    );
  });
});
