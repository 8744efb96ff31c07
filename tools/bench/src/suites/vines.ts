import { readDataset } from '@qanat/readers';
import {
  createRandom,
  dVineEdges,
  exactColumn,
  selectPair,
  simulateVine,
  type CopulaName,
} from '@qanat/stats';
import { findStudy, inlineContext, runStudy } from '@qanat/studies';
import { createTaskPool, mapThrough } from '@qanat/studies/node';
import { readFileSync } from 'node:fs';
import {
  bestInTurn,
  cpuSeconds,
  peerTimings,
  secondCoreGain,
  sharedPath,
  timeCommand,
  type Measurement,
  type Suite,
} from '../measure.js';

interface Timings {
  benchmarks: { id: string; vinecopulib?: { seconds: number } }[];
}

/** The pairs of the vine published for the storms of Cremona, tree by tree. */
const CREMONA: [CopulaName, number][] = [
  ['gumbel', 2.4],
  ['clayton', 0.3],
  ['gaussian', 0.4],
  ['gaussian', -0.2],
  ['gumbel', 1.7],
  ['frank', -6.1],
];

const samplePath = (name: string) => sharedPath('reference', 'samples', `${name}.csv`);

function readColumns(name: string): number[][] {
  const rows = readFileSync(samplePath(name), 'utf8').trim().split('\n').slice(1);
  const cells = rows.map((row) => row.split(',').map(Number));
  return cells[0].map((_, column) => cells.map((row) => row[column]));
}

const search = (name: string, threads: number) =>
  timeCommand(['vine', samplePath(name), '--search-only', '--threads', `${threads}`]);

function cremonaVine() {
  const copulas = CREMONA.map(([family, theta]) => ({
    family,
    rotation: 0 as const,
    parameters: [theta],
  }));
  let next = 0;
  const trees = dVineEdges([0, 1, 2, 3]).map((tree) =>
    tree.map((edge) => ({ ...edge, copula: copulas[next++] })),
  );
  return { trees };
}

/** The search alone, as the peers were timed: without starting a program and compiling its loops. */
async function gainOnceStarted(name: string): Promise<number> {
  const { events } = readDataset(readFileSync(samplePath(name)), `${name}.csv`);
  const inputs = { data: events ? [events] : [] };
  const pools = [1, 2].map((threads) => createTaskPool({ threads }));
  const reports = new Set<string>();
  const searches = pools.map((pool) => async () => {
    const context = inlineContext({ map: mapThrough(pool.map, 0) });
    const report = await runStudy(findStudy('vine'), inputs, { searchOnly: true }, context);
    reports.add(JSON.stringify(report));
  });
  const [one, two] = await bestInTurn(6, ...searches);
  await Promise.all(pools.map((pool) => pool.close()));
  if (reports.size > 1) throw new Error('One thread and two gave different results.');
  return one / two;
}

export default {
  title: 'Vine copulas',
  needsShared: true,
  async *run(): AsyncIterable<Measurement> {
    const { timings, scale } = peerTimings<Timings>('copula');
    const peer = (id: string, name: string, atLeast?: number) => {
      const seconds = timings.benchmarks.find((one) => one.id === id)?.vinecopulib?.seconds ?? NaN;
      return { name, seconds: scale * seconds, atLeast };
    };

    const [x1, , x3] = readColumns('vine6');
    yield {
      task: 'Select one pair, n = 1,000',
      value: await cpuSeconds(() => selectPair(exactColumn(x1), exactColumn(x3)), { calls: 200 }),
      unit: 's',
      peer: peer('select-pair-n1000', 'vinecopulib', 7),
    };

    const vine = cremonaVine();
    yield {
      task: 'Simulate 100,000 rows of 4 variables',
      value: await cpuSeconds(() => simulateVine(vine, 100_000, createRandom(1)), { rounds: 5 }),
      unit: 's',
      peer: peer('simulate-100000', 'vinecopulib', 3),
    };

    const [one, two] = await bestInTurn(
      3,
      ...[1, 2].map((threads) => () => search('vine6', threads)),
    );
    const task = 'All 360 orders of 6 variables, whole command';
    for (const [id, name, atLeast] of [
      ['vine6-all-360-orders', 'vinecopulib on each order', 40],
      ['vine6-all-360-orders-memoised', 'vinecopulib, memoised'],
    ] as const) {
      yield { task: `${task}, one thread`, value: one, unit: 's', peer: peer(id, name, atLeast) };
    }
    yield { task: `${task}, two threads against one`, value: one / two, unit: '×', atLeast: 1.7 };
    yield {
      task: 'The same search on threads that have started, two against one',
      value: await gainOnceStarted('vine6'),
      unit: '×',
      atLeast: 1.7,
    };
    yield await secondCoreGain();

    const { seconds, megabytes } = search('vine8', 2);
    const large = 'All 20,160 orders of 8 variables, two threads';
    yield { task: `${large}, time`, value: seconds, unit: 's', atMost: 300 };
    yield { task: `${large}, memory`, value: megabytes, unit: 'MB', atMost: 1000 };

    const storms = timeCommand(['storms', sharedPath('data/hourly/potsdam.csv'), '--threads', '2']);
    yield {
      task: 'Default storm study, 22 years, two threads',
      value: storms.seconds,
      unit: 's',
      atMost: 60,
    };
  },
} satisfies Suite;
