import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { Database, findEmbeddedPostgres } from '@qanat/db';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createProject, importFile, signUp, startPortal } from '../testing/index.js';

let portal, db, owner, project;

beforeAll(async () => {
  portal = await startPortal();
  db = new Database(await findEmbeddedPostgres(path.join(portal.dataDir, 'postgres')));
  owner = await signUp(portal);
});
beforeEach(async () => {
  project = await createProject(owner);
});
afterAll(async () => {
  await db?.$disconnect();
  await portal.stop();
});

/** Daily values of gauges G0, G1, … from 1990. */
function network(gauges, days, valueOf = (gauge, day) => gauge + day + 0.5) {
  const row = (first, cell) => [
    first,
    ...Array.from({ length: gauges }, (_, gauge) => cell(gauge)),
  ];
  const date = (day) => new Date(Date.UTC(1990, 0, 1 + day)).toISOString().slice(0, 10);
  const rows = Array.from({ length: days }, (_, day) =>
    row(date(day), (gauge) => valueOf(gauge, day)),
  );
  return `${[row('date', (gauge) => `G${gauge}`), ...rows].join('\n')}\n`;
}

const upload = (fileName, content, options = {}) =>
  importFile(owner, project, fileName, content, { options: JSON.stringify(options) });
const preview = (fileName, content) =>
  owner.post(`${project}/imports/preview?fileName=${fileName}`, content);

async function expectNothingStored(id) {
  expect([await owner.get(`${project}/series`), await owner.get(`${project}/stations`)]).toEqual([
    [],
    [],
  ]);
  expect((await db.import.findUnique({ where: { id } })).content).toHaveLength(0);
}

describe('a large import', () => {
  const wide = network(201, 3);

  it('goes through the queue, and keeps its file', async () => {
    const imported = await upload('wide.csv', wide);
    expect(imported).toMatchObject({ status: 'succeeded', progress: 1, error: null });
    expect(imported.series).toHaveLength(201);
    const last = `${project}/series/${imported.series[200].id}`;
    expect((await owner.get(`${last}/values`)).max).toEqual([200.5, 201.5, 202.5]);
    expect(await owner.get(`${project}/imports/${imported.id}/file`)).toBe(wide);
    expect(await owner.get(`${project}/imports/pending`)).toEqual([]);
  });

  it('states the place of its failure until that is dismissed, and stores nothing', async () => {
    const padded = (_, day) => (day === 9000 ? 'ice on gauge' : `${day}.5`.padStart(240));
    const { id, ...failed } = await upload('long.csv', network(2, 10_000, padded));
    expect(failed).toMatchObject({
      status: 'failed',
      error: { place: { file: 'long.csv', line: 9002 } },
    });
    await expectNothingStored(id);
    expect(await owner.get(`${project}/imports/pending`)).toMatchObject([{ id }]);
    await owner.post(`${project}/imports/${id}/cancel`);
    expect(await owner.get(`${project}/imports/pending`)).toEqual([]);
  });

  it('stores nothing when the database refuses its last series', async () => {
    await db.$executeRaw`ALTER TABLE "Series" ADD CHECK (name <> 'refused')`;
    const { id, error } = await upload('wide.csv', wide.replace('G200', 'refused'));
    expect(error.code).toBe('INTERNAL_ERROR');
    await expectNothingStored(id);
  });

  it('shows its progress, and stores nothing if it is cancelled halfway', async () => {
    const { status, body } = await owner.send(
      'POST',
      `${project}/imports?fileName=wide.csv`,
      network(2000, 3),
    );
    expect([status, body.status]).toEqual([202, 'queued']);
    const address = `${project}/imports/${body.id}`;
    while (!/^Storing: [1-9].* of 2,000/.test((await owner.get(address)).progressLabel))
      await sleep(50);
    expect((await owner.post(`${address}/cancel`)).status).toBe('cancelled');
    // This waits for the lock that the cancelled import holds.
    const { series } = await upload('after.csv', network(1, 3));
    await owner.delete(`${project}/series/${series[0].id}`);
    await db.station.deleteMany({ where: { code: 'G0', projectId: project.split('/')[2] } });
    await expectNothingStored(body.id);
  });
});

describe('the files of a network', () => {
  const files = {
    rain: () => upload('basin.csv', network(2, 9), { variable: 'precipitation' }),
    tmax: () =>
      upload(
        'basin-tmax.csv',
        network(2, 9, (gauge, day) => 20 + gauge + day),
        { variable: 'tmax' },
      ),
    list: () =>
      upload('stations.csv', 'id,name,latitude,longitude\ng0,Upper,35,51\ng1,Lower,34,52\n'),
  };

  it.each(['rain tmax list', 'list tmax rain', 'tmax list rain'])(
    'give the same records in the order %s',
    async (order) => {
      for (const name of order.split(' ')) await files[name]();
      const series = await owner.get(`${project}/series`);
      expect(
        series.map(({ name, variable, station }) => [
          name,
          variable,
          station.name,
          station.latitude,
        ]),
      ).toEqual([
        ['G0', 'precipitation', 'Upper', 35],
        ['G0 tmax', 'tmax', 'Upper', 35],
        ['G1', 'precipitation', 'Lower', 34],
        ['G1 tmax', 'tmax', 'Lower', 34],
      ]);
      expect(await owner.get(`${project}/stations`)).toHaveLength(2);
    },
  );

  it("do not replace a station's record of another variable when theirs is left unsaid", async () => {
    await files.tmax();
    const { series } = await upload('basin.csv', network(2, 9));
    expect(series).toMatchObject([{ outcome: 'created' }, { outcome: 'created' }]);
  });

  it.each([
    ['basin-tmax.csv', network(2, 9), 'tmax'],
    ['Rainfall_1990.csv', network(2, 9), 'precipitation'],
    ['rain-days.csv', network(2, 9), null],
    ['basin.csv', network(2, 9), null],
    ['flow.csv', network(1, 9).replace('G0', 'stage'), null],
  ])(
    'are given a variable by the name %s only where it can be trusted',
    async (name, content, variable) => {
      expect((await preview(name, content)).suggestedVariable).toBe(variable);
    },
  );
});

describe('a preview', () => {
  it('lists the values that would change, and what is doubtful', async () => {
    await upload('a.csv', network(1, 9));
    const revised = network(1, 12, (_, day) => ({ 2: 7, 10: '' })[day] ?? day + 0.5);
    expect((await preview('a.csv', revised)).series).toMatchObject([
      {
        existing: { added: 2, examples: [{ time: '1990-01-03', previous: 2.5, next: 7 }] },
        quality: [{ code: 'GAPS' }],
      },
    ]);
  });

  it('refuses what lies beyond the stated limits', async () => {
    const { columns } = await owner.get('/read-limits');
    await expect(preview('a.csv', network(columns + 1, 3))).rejects.toThrow(
      /400.*TOO_LARGE.*columns/,
    );
    const mistyped =
      'time,flow\n2001-01-01 00:00,1\n2001-01-01 01:00,2\n2001-01-01 02:00,3\n2901-01-01 03:00,4\n';
    await expect(preview('a.csv', mistyped)).rejects.toThrow(/400.*2901/);
  });
});
