import { readFile } from 'node:fs/promises';
import path from 'node:path';

const JOINED = './dist/joined/';

/**
 * Makes the files that a workspace's `exports` name under the condition `node`, each from the
 * transpiled module of the same name and all that it imports. Hundreds of small modules would cost
 * every command and every thread half a second to load. Pages take the modules as they are, and so
 * get only those that they use.
 */
export async function joinModules(workspace) {
  const { exports = {} } = JSON.parse(await readFile(path.join(workspace, 'package.json'), 'utf8'));
  const entries = Object.values(exports)
    .filter(({ node }) => node?.startsWith(JOINED))
    .map(({ node }) => [node.slice(JOINED.length, -'.js'.length), node.replace(JOINED, './dist/')]);
  if (entries.length === 0) return;

  const { build } = await import('rolldown');
  await build({
    cwd: path.resolve(workspace),
    input: Object.fromEntries(entries),
    platform: 'node',
    external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
    output: { dir: JOINED },
  });
}
