import { describe, expect, it } from '@jest/globals';
import { InputError } from '@qanat/stats';
import { executeInBackground, executeStudy } from './execute-study.js';

const registry = new URL('testing/studies.js', import.meta.url).href;
async function trial(options, { isolate = true, ...settings } = {}) {
  const execution = { registry, study: 'trial', inputs: {}, options, threads: 2, ...settings };
  if (!isolate) return executeStudy(execution);
  const { report } = await executeInBackground(execution);
  return JSON.parse(new TextDecoder().decode(report));
}

describe('executeStudy', () => {
  it('gives the same bytes on one thread and on four, isolated or not', async () => {
    const reports = new Set();
    for (const isolate of [false, true]) {
      for (const threads of [1, 4]) {
        reports.add(JSON.stringify(await trial({ behaviour: 'sum' }, { threads, isolate })));
      }
    }
    expect(reports.size).toBe(1);
    expect(new Set(JSON.parse([...reports][0]).result).size).toBe(20);
  });

  it('runs tasks in other threads only when given several', async () => {
    const threadsUsed = async (threads) =>
      (await trial({ behaviour: 'thread' }, { threads, isolate: false })).result;
    expect(new Set(await threadsUsed(1))).toEqual(new Set([0]));
    expect(await threadsUsed(2)).not.toContain(0);
  });

  it('passes on progress from the thread', async () => {
    const seen = [];
    await trial({ behaviour: 'sum' }, { onProgress: (...step) => seen.push(step) });
    expect(seen).toHaveLength(21);
    expect([seen[0], seen.at(-1)]).toEqual([
      [0, 'Starting'],
      [1, 'Acting'],
    ]);
  });

  it('lets the caller run the tasks elsewhere', async () => {
    const runParts = async (task, parts, onPart) =>
      parts.forEach((inputs, part) =>
        onPart(
          inputs.map(({ index }) => `${task} ${index}`),
          part,
        ),
      );
    const sharing = { afterMs: 0, runParts };
    const { result } = await trial({ behaviour: 'crash' }, { threads: 1, sharing });
    expect(result).toEqual(Array.from({ length: 20 }, (_, index) => `trial.act ${index}`));
  });

  it.each([1, 2])('shares nothing of a short run on %i threads', async (threads) => {
    const sharing = { afterMs: 3_600_000, runParts: () => Promise.reject(new Error('Shared')) };
    const { result } = await trial({ behaviour: 'sum' }, { threads, sharing });
    expect(result).toHaveLength(20);
  });

  it.each([1, 2])("keeps the first input's InputError whole on %i threads", async (threads) => {
    const error = await trial({ behaviour: 'refuse' }, { threads }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({
      code: 'BAD_ROW',
      message: 'Row 0 is bad. Mend it.',
      place: { file: 'a.csv', line: 3 },
    });
  });

  it('tells a fault from bad input, and keeps its stack', async () => {
    const error = await trial({ behaviour: 'crash' }).catch((thrown) => thrown);
    expect(error).not.toBeInstanceOf(InputError);
    expect(error.stack).toContain('testing/studies.js');
  });

  describe.each([
    ['the study', false],
    ['a task', true],
  ])('when %s', (_, inTasks) => {
    it('loops for ever, stops on abort', async () => {
      const controller = new AbortController();
      const onProgress = () => setTimeout(() => controller.abort('cancelled'), 1000);
      const run = trial({ behaviour: 'spin', inTasks }, { signal: controller.signal, onProgress });
      await expect(run).rejects.toBe('cancelled');
    });

    it('runs out of memory, says so', async () => {
      const run = trial({ behaviour: 'hoard', inTasks }, { memoryLimitMb: 48 });
      await expect(run).rejects.toMatchObject({
        code: 'OUT_OF_MEMORY',
        message: expect.stringContaining('48 MB'),
      });
    });
  });
});
