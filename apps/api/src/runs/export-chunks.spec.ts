import { expect, it } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { exportChunks } from './export-chunks.js';

it('makes each file of a zip only when the one before has been taken', () => {
  let made = 0;
  function* files() {
    while (made < 3) yield { path: `رود/${++made}.csv`, content: `°${made}\n`.repeat(1000) };
  }
  const chunks = exportChunks({ name: 'all.zip', label: 'All', files });
  const first = chunks.next().value;
  expect(made).toBe(1);
  const unzipped = unzipSync(Buffer.concat([first, ...chunks]));
  expect(Object.keys(unzipped)).toEqual(['رود/1.csv', 'رود/2.csv', 'رود/3.csv']);
  expect(strFromU8(unzipped['رود/3.csv'])).toBe('°3\n'.repeat(1000));
});
