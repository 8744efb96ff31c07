import { expect, it } from '@jest/globals';
import { createProgressBar } from './progress-bar.js';

function written(isTTY, ...times) {
  const writes = [];
  let now = 0;
  const bar = createProgressBar(
    { isTTY, columns: 40, write: (text) => writes.push(text) },
    () => now,
  );
  for (now of times) bar.update(0.5, 'Fitting the copulas');
  bar.clear();
  return writes;
}

it('draws within the width of a terminal, not too often, and clears its line', () => {
  expect(written(true, 1000, 1001)).toEqual([
    `\r\x1b[K${'█'.repeat(12)}${'░'.repeat(12)}  50%  Fitting `,
    '\r\x1b[K',
  ]);
});

it('writes nothing to a pipe, or for quick work', () => {
  expect(written(false, 1000)).toEqual([]);
  expect(written(true, 100)).toEqual([]);
});
