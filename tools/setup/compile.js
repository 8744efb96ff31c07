// Transpiles the `src` of each named workspace (default: the current one) into its `dist`.
// Types are checked apart, by `npm run typecheck`, which keeps a first start short.
import { transformFile } from '@swc/core';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { joinModules } from './join-modules.js';

const configFile = fileURLToPath(new URL('../../.swcrc', import.meta.url));
const isSource = (file) =>
  file.endsWith('.ts') &&
  !/\.(spec|d)\.ts$/.test(file) &&
  !file.split(path.sep).includes('testing');

async function compile(workspace) {
  const [source, output] = ['src', 'dist'].map((folder) => path.join(workspace, folder));
  const files = (await readdir(source, { recursive: true })).filter(isSource);
  await rm(output, { recursive: true, force: true });
  await Promise.all(
    files.map(async (file) => {
      const { code } = await transformFile(path.join(source, file), { configFile, swcrc: false });
      const target = path.join(output, file.replace(/\.ts$/, '.js'));
      await mkdir(path.dirname(target), { recursive: true });
      await writeFile(target, code);
    }),
  );
  await joinModules(workspace);
}

const named = process.argv.slice(2);
await Promise.all((named.length > 0 ? named : ['.']).map(compile));
