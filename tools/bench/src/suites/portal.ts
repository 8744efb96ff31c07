import { seriesToCsv, syntheticRainNetwork, syntheticRiver } from '@qanat/sample-data';
import { createRandom } from '@qanat/stats';
import { setTimeout as sleep } from 'node:timers/promises';
import { secondCoreGain, type Measurement, type Suite } from '../measure.js';
import { BenchPortal } from '../portal/bench-portal.js';

/** QANAT_BENCH_SMALL=1 only shows that the suite runs: its figures mean nothing. */
const size = process.env.QANAT_BENCH_SMALL
  ? { traits: 5, gauges: 4, replicates: [50], browsingSeconds: 4, stations: 2 }
  : { traits: 7, gauges: 30, replicates: [300, 1000], browsingSeconds: 40, stations: 40 };
const YEARS = 50;
const PEOPLE = 50;

const rainCsv = (gauges: number) =>
  seriesToCsv(syntheticRainNetwork({ climate: 'temperate', gauges, years: YEARS }));

const references = (series: { id: string }[]) => series.map(({ id }) => ({ seriesId: id }));

/** A search of all orders, on events whose traits share one cause. */
async function vineSearch(portal: BenchPortal, traits: number) {
  const random = createRandom(1);
  const names = Array.from({ length: traits }, (_, trait) => `trait${trait + 1}`);
  const rows = Array.from({ length: 1000 }, () => {
    const cause = random.normal();
    return names.map((_, trait) => Math.exp(cause / (1 + trait / 4) + random.normal()));
  });
  const { eventSetId } = await portal.import('events.csv', [names, ...rows].join('\n'));
  return { study: 'vine', inputs: { data: [{ eventSetId }] }, options: { searchOnly: true } };
}

async function twoWorkersAgainstOne(portal: BenchPortal): Promise<Measurement[]> {
  const { traits, gauges, replicates } = size;
  const { series } = await portal.import('rain.csv', rainCsv(gauges));
  const runs = new Map<string, object>();
  for (const count of [traits, traits + 1]) {
    runs.set(`Vine search, ${count} variables, 1,000 events`, await vineSearch(portal, count));
  }
  for (const count of replicates) {
    runs.set(`Ensemble, ${gauges} gauges × ${count} replicates`, {
      study: 'rainfall',
      inputs: { gauges: references(series) },
      options: { replicates: count },
    });
  }
  const measurements: Measurement[] = [];
  for (const [task, run] of runs) {
    // In turn, so that both meet the same noise.
    const times: [number[], number[]] = [[], []];
    for (const workers of [1, 2, 1, 2]) {
      times[workers - 1].push((await portal.withWorkers(workers, () => portal.run(run))).seconds);
    }
    const [one, two] = times.map((seconds) => Math.min(...seconds));
    measurements.push(
      { task: `${task}, one worker`, value: one, unit: 's' },
      { task: `${task}, two against one`, value: one / two, unit: '×', atLeast: 1.7 },
    );
  }
  return measurements;
}

/** Each person asks for one of a project's pages about once a second. */
async function browseDuringSearch(portal: BenchPortal): Promise<Measurement[]> {
  const { project } = portal;
  const { series } = await portal.import(
    'river.csv',
    seriesToCsv([syntheticRiver({ years: YEARS })]),
  );
  const flood = await portal.run({ study: 'flood', inputs: { record: references(series) } });
  const cookies = [];
  while (cookies.length < PEOPLE) cookies.push(await portal.addViewer());
  const search = await portal.call(`${project}/runs`, await vineSearch(portal, 8));
  await portal.waitFor(`${project}/runs/${search.id}`, ({ progress }) => progress > 0);
  const routes = [
    ...['', '/stations', '/series', '/event-sets', '/runs', `/runs/${search.id}`],
    ...[`/series/${series[0].id}/values`, `/runs/${flood.id}/presentation`],
  ];

  const seconds: number[] = [];
  let errors = 0;
  const end = Date.now() + size.browsingSeconds * 1000;
  async function browse(cookie: string, person: number) {
    const random = createRandom(person);
    for (let page = person; Date.now() < end; page++) {
      await sleep(2000 * random.uniform());
      const began = performance.now();
      await portal
        .fetch(project + routes[page % routes.length], undefined, cookie)
        .then((response) => response.arrayBuffer())
        .catch(() => errors++);
      seconds.push((performance.now() - began) / 1000);
    }
  }
  await Promise.all(cookies.map(browse));
  const { status } = await portal.call(`${project}/runs/${search.id}`);
  if (status !== 'running') throw new Error(`The search was ${status} before the browsing ended.`);

  const task = `${PEOPLE} people browsing during a search`;
  const slow = seconds.sort((a, b) => a - b)[Math.ceil(0.95 * seconds.length) - 1];
  return [
    { task: `${task}, 95% of reads within`, value: slow, unit: 's', atMost: 0.2 },
    { task: `${task}, errors`, value: (100 * errors) / seconds.length, unit: '%', atMost: 0 },
  ];
}

/** Imports daily rain, lists it, computes the drought indices and opens the result. */
function costOfNetwork(stations: number) {
  const csv = rainCsv(stations);
  return BenchPortal.use([], async (portal) => {
    const began = performance.now();
    const { series } = await portal.import('rain.csv', csv);
    await portal.call(`${portal.project}/series`);
    const inputs = { rain: references(series) };
    const { id } = await portal.run({ study: 'drought', inputs, options: { indicesOnly: true } });
    await portal.call(`${portal.project}/runs/${id}/presentation`);
    return { seconds: (performance.now() - began) / 1000, megabytes: portal.peakMegabytes() };
  });
}

async function tenTimesTheStations(): Promise<Measurement[]> {
  const { stations } = size;
  const [few, many] = [await costOfNetwork(stations), await costOfNetwork(10 * stations)];
  const task = `${10 * stations} stations × ${YEARS} years`;
  const against = `against ${stations} stations`;
  return [
    { task: `${task}, import and indices`, value: many.seconds, unit: 's' },
    { task: `${task}, time ${against}`, value: many.seconds / few.seconds, unit: '×', atMost: 10 },
    { task: `${task}, peak memory`, value: many.megabytes, unit: 'MB' },
    {
      task: `${task}, memory ${against}`,
      value: many.megabytes / few.megabytes,
      unit: '×',
      atMost: 10,
    },
  ];
}

export default {
  title: 'The portal',
  needsShared: false,
  async *run() {
    yield* await BenchPortal.use(['--no-worker'], twoWorkersAgainstOne);
    yield await secondCoreGain();
    yield* await BenchPortal.use([], browseDuringSearch);
    yield* await tenTimesTheStations();
  },
} satisfies Suite;
