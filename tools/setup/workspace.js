// What `npm start`, `npm test` and `npm run dev` share. It runs before anything is installed, so
// it may use Node's own modules only.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const installStamp = path.join(root, 'node_modules', '.qanat-installed');
const lockfileHash = () =>
  createHash('sha256')
    .update(readFileSync(path.join(root, 'package-lock.json')))
    .digest('hex');

const quiet = { NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1', NX_DAEMON: 'false' };

function run(command, failure) {
  const env = { ...process.env, ...quiet };
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`\n${failure}`);
  process.exit(status ?? 1);
}

export function markInstalled() {
  writeFileSync(installStamp, lockfileHash());
}

/** A global install from a git address runs `prepare` with none of the build tools in place. */
export function installBuildTools() {
  if (existsSync(path.join(root, 'node_modules', 'nx'))) return;
  run(
    'npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts',
    'The build tools could not be installed; the cause is printed above.',
  );
}

/** Builds what has changed; nx restores the rest from its cache. */
export function build(nxFlags = '') {
  run(
    `npx --no-install nx run-many -t build declarations ${nxFlags}`,
    'The build failed; the cause is printed above.',
  );
}

/** Installs the dependencies unless they match the lockfile, then builds. */
export function installAndBuild(nxFlags) {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Qanat needs Node 20.19 or later, and this is Node ${process.versions.node}.`);
    process.exit(1);
  }
  if (existsSync(installStamp) && readFileSync(installStamp, 'utf8') === lockfileHash()) {
    build(nxFlags);
    return;
  }
  console.log('Installing and building Qanat. This takes a few minutes, once.');
  // The install ends with the `prepare` script, which builds.
  run(
    'npm ci --include=dev --ignore-scripts=false --loglevel=error --foreground-scripts',
    'The install failed; the cause is printed above. Check the connection to npm and try again.',
  );
}

/** Starts Node on `args` with this process's terminal. */
export function startNode(args) {
  return spawn(process.execPath, args, { cwd: root, stdio: 'inherit' });
}
