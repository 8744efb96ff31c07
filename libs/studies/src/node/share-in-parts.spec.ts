import { afterEach, describe, expect, it, jest } from '@jest/globals';
import fc from 'fast-check';
import { cutIntoParts, shareInParts } from './share-in-parts.js';
import { mapThrough } from './task-mapper.js';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

afterEach(() => void jest.restoreAllMocks());

describe('cutIntoParts', () => {
  it('covers each task once, and cuts a list that lost its head in the same places', () => {
    const property = fc.property(fc.nat(300), fc.nat(300), (count, lost) => {
      const tasks = ([from, to]) => upTo(count).slice(from, to);
      expect(cutIntoParts(count).flatMap(tasks)).toEqual(upTo(count));
      const ends = cutIntoParts(count + lost).map(([, to]) => to - lost);
      expect(cutIntoParts(count).map(([, to]) => to)).toEqual(ends.filter((end) => end > 0));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('a map that turns long halfway', () => {
  it.each([
    ['the study', 30],
    ['its threads', 0],
  ])('keeps the order of what %s and other workers computed', async (_, delegateFrom) => {
    let now = 0;
    jest.spyOn(Date, 'now').mockImplementation(() => now);
    const task = { name: 'square', run: (x) => (now++, x * x) };
    const local = async (_name, inputs, onOutput) =>
      inputs.forEach((x, index) => onOutput(task.run(x), index));
    const shared = [];
    const runParts = async (_name, parts, onPart) => {
      shared.push(...parts.flat());
      for (const part of [...parts.keys()].reverse()) onPart(parts[part].map(task.run), part);
    };

    const map = mapThrough(
      shareInParts(local, runParts, { threads: 2, shareFrom: 30 }),
      delegateFrom,
    );
    expect(await map(task, upTo(100))).toEqual(upTo(100).map((x) => x * x));
    expect(now).toBe(100);
    expect(shared.length).toBeGreaterThan(60);
    expect(shared.length).toBeLessThanOrEqual(70);
  });
});
