// PostgreSQL refuses to run as root, so root runs it as "nobody".
import { existsSync, statSync } from 'node:fs';
import { chmod, chown, cp, mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import path from 'node:path';

const SHARED_COPIES = '/var/cache/qanat';

/** Who runs PostgreSQL, if not this process's own user. */
export const account = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

/** Lets the account that runs PostgreSQL use a file or folder. */
export async function handOver(file: string): Promise<void> {
  if (account) await chown(file, account.uid, account.gid);
}

function anyoneCanEnter(folder: string): boolean {
  const parent = path.dirname(folder);
  return (statSync(folder).mode & 0o001) !== 0 && (parent === folder || anyoneCanEnter(parent));
}

export const isOutOfReach = (folder: string) => account !== undefined && !anyoneCanEnter(folder);

/** A copy of the packaged programs, for a Qanat that lies in a private folder such as root's home. */
export async function reachableCopy(programs: string): Promise<string> {
  const installed = path.dirname(programs);
  const { version } = JSON.parse(await readFile(path.join(installed, '../package.json'), 'utf8'));
  const copy = path.join(SHARED_COPIES, `postgres-${version}`);
  if (!existsSync(copy)) {
    await mkdir(SHARED_COPIES, { recursive: true });
    const draft = await mkdtemp(`${copy}-`);
    await cp(installed, draft, { recursive: true, verbatimSymlinks: true });
    for (const entry of ['', ...(await readdir(draft, { recursive: true }))]) {
      await chmod(path.join(draft, entry), 0o755);
    }
    await chmod(SHARED_COPIES, 0o755);
    // Another portal may have made the copy meanwhile.
    await rename(draft, copy).catch(() => rm(draft, { recursive: true }));
  }
  return path.join(copy, path.basename(programs));
}
