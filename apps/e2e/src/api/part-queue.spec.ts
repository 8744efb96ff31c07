import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startScratchPostgres } from '@qanat/db';
import { openPartQueue } from '@qanat/queue';
import { describeWith } from '@qanat/testing';
import { startRedis, until } from '../testing/index.js';

function flowTests(start, settingOf) {
  let server, queue, release;
  const handled = [];
  const released = new Promise((resolve) => (release = resolve));

  beforeAll(async () => {
    server = await start();
    queue = await openPartQueue({ ...settingOf(server), onError() {} }, 1, async ({ key }) => {
      handled.push(key);
      await released;
      if (key === 'b') throw new Error('A fault');
    });
  });
  afterAll(async () => {
    await queue.close();
    await server.stop();
  });

  it('holds a flow once, and ends it after its last part even if one failed', async () => {
    const flowOf = (name, keys, first) => ({
      runId: 'run',
      name,
      parts: [...keys].map((key, i) => ({ key, ordinal: first + i })),
    });
    const [flow, lessServed] = [flowOf('late', 'abc', 10), flowOf('early', 'x', 1)];
    const ends = [];
    queue.onEnd(flow, () => ends.push(handled.join('')));

    await queue.add(flow);
    await until(() => handled.length > 0);
    await queue.add(flow);
    await queue.add(lessServed);
    release();
    await until(() => ends.length === 1);
    await queue.add(flowOf('late', 'b', 11));
    await until(() => ends.length === 2);
    expect(ends).toEqual(['axbc', 'axbcb']);
  });
}

describe('flows in PostgreSQL', () =>
  flowTests(startScratchPostgres, ({ url }) => ({ databaseUrl: url })));
describeWith('redis', 'flows in Redis', () =>
  flowTests(startRedis, ({ url }) => ({ redisUrl: url })),
);
