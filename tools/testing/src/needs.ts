import { describe, it } from '@jest/globals';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { sharedPath } from './shared.js';

function findProgram(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => existsSync(file));
}

export const chromiumPath =
  process.env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
export const redisServerPath = findProgram('redis-server');

const needs = {
  shared: { label: '../shared', present: existsSync(sharedPath('reference')) },
  chromium: { label: 'Chromium', present: chromiumPath !== undefined },
  redis: { label: 'Redis', present: redisServerPath !== undefined },
};
type Need = keyof typeof needs;

/** `describe`, or one visibly skipped test when something it needs is absent (`body` is not run). */
export function describeWith(needed: Need | Need[], title: string, body: () => void) {
  const absent = [needed].flat().filter((need) => !needs[need].present);
  if (absent.length === 0) describe(title, body);
  else it.skip(`${title} [needs ${absent.map((need) => needs[need].label).join(', ')}]`, body);
}
