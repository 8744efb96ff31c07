// `npm run dev [-- flags of qanat serve]`. Next reloads pages in place; a change to any other
// source rebuilds its workspace and restarts the portal.
import { once } from 'node:events';
import { existsSync, readdirSync, watch } from 'node:fs';
import path from 'node:path';
import { spawnSync } from 'node:child_process';
import { installAndBuild, root, startNode } from './workspace.js';

installAndBuild('--exclude=@qanat/web');

const npmRun = (script, workspace) =>
  spawnSync(`npm run --silent ${script} -w ${workspace}`, {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  }).status === 0;

function serve() {
  npmRun('generate', 'apps/web');
  return startNode(['bin/qanat.js', 'serve', '--dev', ...process.argv.slice(2)]);
}

let portal = serve();
let restarts = Promise.resolve();
let timer;
const changed = new Set();

async function stopPortal() {
  if (portal.exitCode !== null || portal.signalCode !== null) return;
  portal.kill('SIGTERM');
  await once(portal, 'exit');
}

async function restart() {
  const workspaces = [...changed];
  changed.clear();
  if (workspaces.length === 0) return;
  console.log(`\nRebuilding ${workspaces.join(', ')}`);
  await stopPortal();
  if (workspaces.every((workspace) => npmRun('build', workspace))) portal = serve();
  else console.error('The build failed. Waiting for the next change.');
}

const watched = ['apps', 'libs']
  .flatMap((group) => readdirSync(path.join(root, group)).map((name) => `${group}/${name}`))
  .concat('tools/sample-data')
  .filter((workspace) => existsSync(path.join(root, workspace, 'dist')));

for (const workspace of watched) {
  watch(path.join(root, workspace, 'src'), { recursive: true }, (_event, file) => {
    if (!file?.endsWith('.ts') || /generated|\.spec\.ts$/.test(file)) return;
    changed.add(workspace);
    clearTimeout(timer);
    timer = setTimeout(() => (restarts = restarts.then(restart)), 200);
  });
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => stopPortal().then(() => process.exit(0)));
}
