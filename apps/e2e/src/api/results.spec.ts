import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  seriesToCsv,
  syntheticOutline,
  syntheticRainNetwork,
  syntheticRegion,
} from '@qanat/sample-data';
import { strFromU8, unzipSync } from 'fflate';
import {
  createProject,
  importFile,
  repeatAsReported,
  signUp,
  startPortal,
  waitForRun,
} from '../testing/index.js';

let portal, owner;

beforeAll(async () => {
  portal = await startPortal({ env: { QANAT_THREADS: '1' } });
  owner = await signUp(portal);
});
afterAll(() => portal.stop());

async function projectWith(csv, options = {}) {
  const project = await createProject(owner);
  const { series } = await importFile(owner, project, 'gauges.csv', csv, {
    options: JSON.stringify(options),
  });
  return { project, references: series.map(({ id }) => ({ seriesId: id })) };
}

async function finish(project, request) {
  const run = await waitForRun(owner, project, (await owner.post(`${project}/runs`, request)).id);
  expect(run.error).toBeNull();
  return { run, address: `${project}/runs/${run.id}` };
}

const asRain = { variable: 'precipitation' };

describe('a result with pages, and an option that holds a file', () => {
  // Beyond the limit of other requests.
  const outline = syntheticOutline() + ' '.repeat(3 * 2 ** 20);
  let project, request, run, address;

  beforeAll(async () => {
    const region = syntheticRegion({ stations: 3, years: 32 }).map((each) => ({
      ...each,
      name: each.station.id,
    }));
    const made = await projectWith(seriesToCsv(region), asRain);
    project = made.project;
    const rows = region.map(({ station }) => [
      station.id,
      station.name,
      station.latitude,
      station.longitude,
    ]);
    await importFile(
      owner,
      project,
      'stations.csv',
      ['id,name,latitude,longitude', ...rows].join('\n'),
    );
    const options = { index: ['spi'], windows: [3], indicesOnly: true, outline };
    request = {
      study: 'drought',
      inputs: { [await firstRole('drought')]: made.references },
      options,
    };
    ({ run, address } = await finish(project, request));
  });

  const firstRole = async (study) =>
    (await owner.get('/studies')).find(({ name }) => name === study).inputs[0].role;

  it('presents each page, with a report of its own', async () => {
    const { items } = (await owner.get(`${address}/presentation`)).presentation.pages;
    expect(items).toHaveLength(3);
    for (const { id, title } of items) {
      const { presentation } = await owner.get(`${address}/presentation?page=${id}`);
      expect(presentation.title).toContain(title);
    }
    const html = await owner.get(`${address}/report.html?page=${items[1].id}`);
    expect(html.match(/<h1>(.*)<\/h1>/)[1]).toContain(items[1].title);
    expect(html).toContain('From a file');
    expect(html).not.toContain('FeatureCollection');
  });

  it.each(['presentation?page=none', 'report.html?page=none', 'exports/none.csv'])(
    'does not find %s',
    async (part) => {
      expect(await owner.send('GET', `${address}/${part}`)).toMatchObject({
        status: 404,
        body: { code: 'NOT_FOUND' },
      });
    },
  );

  it('downloads an export that it lists', async () => {
    const { exports } = await owner.get(`${address}/presentation`);
    expect(exports).toContainEqual({ name: 'indices.csv', label: expect.any(String) });
    const { headers, body } = await owner.send('GET', `${address}/exports/indices.csv`);
    expect(headers.get('content-disposition')).toMatch(/^attachment; filename="?indices\.csv/);
    expect(body.trim().split('\n')).toHaveLength(1 + 3 * 32 * 12);
  });

  it('is repeated by the command that its report gives', async () => {
    const { result } = await owner.get(`${address}/result.json`);
    expect((await repeatAsReported(owner, address)).result).toEqual(result);
  });

  it("gives a reference for the file's text, which repeats the run in its project only", async () => {
    expect(run.options.outline).toEqual({ fileOfRun: run.id });
    const again = await finish(project, { ...request, options: run.options });
    expect((await owner.get(`${again.address}/result.json`)).options.outline === outline).toBe(
      true,
    );

    const other = await projectWith('date,rain\n2001-01,1\n2001-02,2\n2001-03,0\n');
    const inputs = { [Object.keys(request.inputs)[0]]: other.references };
    const answer = await owner.send('POST', `${other.project}/runs`, {
      ...request,
      inputs,
      options: run.options,
    });
    expect(answer.status).toBe(404);
  });
});

it('repeats a run with the events that it read, until their set is deleted', async () => {
  const project = await createProject(owner);
  const rows = Array.from({ length: 30 }, (_, i) => [10 + ((i * 7) % 31), 5 + ((i * i) % 37)]);
  const { eventSetId } = await importFile(
    owner,
    project,
    'floods.csv',
    ['peak,volume', ...rows].join('\n'),
  );
  const set = `${project}/event-sets/${eventSetId}`;
  await owner.put(`${set}/events/3/exclusion`, { reason: 'Ice jam' });
  const options = { column: 'peak', interarrival: 1, bootstrap: 20, seed: 9 };
  const { address } = await finish(project, {
    study: 'marginal',
    inputs: { record: [{ eventSetId }] },
    options,
  });
  await owner.put(`${set}/events/4/exclusion`, { reason: 'Dam break' });

  const repeated = await repeatAsReported(owner, address);
  expect(repeated.result.n).toBe(29);
  expect(repeated).toEqual(await owner.get(`${address}/result.json`));

  await owner.delete(set);
  expect(await owner.send('GET', `${address}/run.json`)).toMatchObject({
    status: 409,
    body: { code: 'INPUT_DELETED' },
  });
});

describe('a result with replicates', () => {
  let project, request, run, address;

  beforeAll(async () => {
    const network = syntheticRainNetwork({ climate: 'temperate', gauges: 2, years: 12 });
    const made = await projectWith(seriesToCsv(network), asRain);
    project = made.project;
    request = {
      study: 'rainfall',
      inputs: { gauges: made.references },
      options: { years: 5, replicates: 3, model: 'published' },
    };
    ({ run, address } = await finish(project, request));
  });

  it('is estimated, or refused, before anything starts', async () => {
    const estimate = (change) =>
      owner.send('POST', `${project}/runs/estimate`, { ...request, ...change });
    const [few, many] = await Promise.all(
      [3, 3000].map((replicates) => estimate({ options: { replicates } })),
    );
    expect(many.body.estimate.summary).toMatch(/3,?000 /);
    expect(many.body.estimate.seconds).toBeGreaterThan(few.body.estimate.seconds);
    expect((await estimate({ options: { years: 0 } })).body.place).toEqual({ option: 'years' });

    const gauges = [...request.inputs.gauges, ...request.inputs.gauges];
    const refusal = await estimate({
      inputs: { gauges },
      options: { years: 1000, replicates: 10_000 },
    });
    expect(refusal).toMatchObject({
      status: 400,
      body: { code: 'TOO_LARGE', place: { option: 'replicates' } },
    });
    expect(await owner.get(`${project}/runs`)).toHaveLength(1);
  });

  it('saves, once, the very replicate that its zip holds', async () => {
    const response = await owner.fetch('GET', `${address}/exports/replicates.zip`);
    const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
    expect(Object.keys(files)).toEqual([1, 2, 3].map((number) => `replicates/00${number}.csv`));

    const take = (choice) => owner.post(`${address}/series`, { offer: 'replicate', choice });
    const [saved, repeated] = (await Promise.all([take(2), take(2)])).sort((a, b) =>
      a[0].outcome.localeCompare(b[0].outcome),
    );
    expect(saved).toMatchObject([{ outcome: 'created' }, { outcome: 'created' }]);
    expect(repeated).toEqual(saved.map((each) => ({ ...each, outcome: 'unchanged' })));

    const series = `${project}/series/${saved[0].id}`;
    const source = await owner.get(`${project}/series/${request.inputs.gauges[0].seriesId}`);
    expect(await owner.get(series)).toMatchObject({
      origin: 'synthetic',
      station: source.station,
      versions: [{ run: { id: run.id } }],
    });
    const rows = strFromU8(files['replicates/002.csv']).trim().split('\n').slice(1);
    expect((await owner.get(`${series}/values?buckets=10000`)).max).toEqual(
      rows.map((row) => Number(row.split(',')[1])),
    );
  });

  it.each([
    [{ offer: 'replicate', choice: 4 }, 'choice'],
    [{ offer: 'tides' }, 'offer'],
  ])('refuses %j', async (body, option) => {
    expect(await owner.send('POST', `${address}/series`, body)).toMatchObject({
      status: 400,
      body: { place: { option } },
    });
  });
});

describe('series that runs make of weather', () => {
  const GAPS = [40, 41, 100];

  function weather(months) {
    const rows = Array.from({ length: months }, (_, month) => {
      const tmin = 8 - 9 * Math.cos((month * Math.PI) / 6) + 3 * ((month * 0.618034) % 1);
      const tmax = tmin + 9 + 4 * ((month * 0.414214) % 1);
      const date = new Date(Date.UTC(1990, month)).toISOString().slice(0, 7);
      return [date, GAPS.includes(month) ? '' : tmax.toFixed(1), tmin.toFixed(1)];
    });
    return ['date,tmax (°C),tmin (°C)', ...rows].join('\n');
  }

  it('stores a derived series once, and makes a version of it when its values change', async () => {
    const {
      project,
      references: [tmax, tmin],
    } = await projectWith(weather(24));
    const derive = async (latitude) => {
      const options = { method: 'hargreaves', latitude };
      return (
        await finish(project, { study: 'et0', inputs: { tmax: [tmax], tmin: [tmin] }, options })
      ).run.series;
    };
    const first = await derive(30);
    expect(await derive(30)).toEqual(first);
    expect(await derive(45)).toEqual([{ ...first[0], version: 2 }]);
    expect(await owner.get(`${project}/series/${first[0].id}`)).toMatchObject({
      origin: 'derived',
      variable: 'et0',
    });
  });

  it('fills gaps in a new version that marks them, unless the record has changed', async () => {
    const { project, references } = await projectWith(weather(180));
    const options = {
      target: 'tmax',
      from: ['tmin'],
      copula: 'gaussian',
      distributions: 'empirical',
    };
    const { address } = await finish(project, {
      study: 'predict',
      inputs: { data: references },
      options,
    });
    const fill = () => owner.send('POST', `${address}/series`, { offer: 'fill-gaps' });
    expect((await fill()).body).toMatchObject([{ version: 2, outcome: 'updated' }]);
    expect((await fill()).body).toMatchObject([{ version: 2, outcome: 'unchanged' }]);

    const series = `${project}/series/${references[0].seriesId}`;
    expect(await owner.get(series)).toMatchObject({
      origin: 'observed',
      filledCount: 3,
      gapCount: 0,
    });
    expect(await owner.get(`${series}?version=1`)).toMatchObject({ filledCount: 0, gapCount: 2 });
    const { filled } = await owner.get(`${series}/values`);
    expect(filled.max.flatMap((value, index) => (value === null ? [] : index))).toEqual(GAPS);
    const csv = await owner.get(`${series}/values.csv`);
    expect(
      csv.split('\n').flatMap((row, line) => (row.endsWith(',filled') ? line - 1 : [])),
    ).toEqual(GAPS);
    expect((await importFile(owner, project, 'again.csv', csv)).series).toMatchObject([
      { outcome: 'unchanged' },
    ]);

    await importFile(owner, project, 'gauges.csv', weather(190));
    expect((await fill()).body.code).toBe('RECORD_CHANGED');
  });
});
