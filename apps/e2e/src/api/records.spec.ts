import { afterAll, beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { Database, findEmbeddedPostgres } from '@qanat/db';
import path from 'node:path';
import { createProject, importFile, riverCsv, signUp, startPortal } from '../testing/index.js';

let portal, db, owner, project;

beforeAll(async () => {
  portal = await startPortal({ worker: false });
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

/** A daily record from 30 December 1999. */
function daily(values, header = 'discharge') {
  const day = (index) => new Date(Date.UTC(1999, 11, 30 + index)).toISOString().slice(0, 10);
  return `date,${header}\n${values.map((value, i) => `${day(i)},${value}\n`).join('')}`;
}

const upload = (fileName, content, query?) => importFile(owner, project, fileName, content, query);
const preview = (content) => owner.post(`${project}/imports/preview?fileName=a.csv`, content);
const storedFiles = () => db.import.count({ where: { projectId: project.split('/')[2] } });

async function uploadSeries(content, fileName = 'river.csv') {
  const { series } = await upload(fileName, content);
  return `${project}/series/${series[0].id}`;
}

describe('secrets', () => {
  it('are stored only as hashes', async () => {
    const user = await db.user.findFirstOrThrow({ include: { logins: true } });
    expect(user.passwordHash).toMatch(/^\$argon2id\$/);
    expect(JSON.stringify(user)).not.toContain(owner.cookies.get('qanat_login'));
  });

  it('stop working when they expire', async () => {
    const client = await signUp(portal);
    const where = { userId: client.account.id };
    await db.login.updateMany({ where, data: { expiresAt: new Date(Date.now() - 1) } });
    expect((await client.send('GET', '/auth/me')).status).toBe(401);
  });
});

describe('members', () => {
  it('keep an owner even when two owners step down at once', async () => {
    const second = await signUp(portal);
    await owner.post(`${project}/members`, { email: second.account.email, role: 'owner' });
    const answers = await Promise.all(
      [owner, second].map((client) =>
        client.send('PATCH', `${project}/members/${client.account.id}`, { role: 'viewer' }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  });

  it('need an account, and are added once', async () => {
    const add = (email) => owner.send('POST', `${project}/members`, { email, role: 'viewer' });
    expect((await add('nobody@example.org')).body.code).toBe('UNKNOWN_ACCOUNT');
    expect((await add(owner.account.email)).body.code).toBe('ALREADY_MEMBER');
  });
});

describe('imports', () => {
  it('previews a file and stores nothing', async () => {
    const { series, firstRows } = await preview(daily([1, 2, '', 6]));
    expect(firstRows.header).toEqual(['date', 'discharge']);
    expect(series).toMatchObject([
      {
        variable: 'discharge',
        step: 'day',
        summary: { first: '1999-12-30', last: '2000-01-02', count: 3, missing: 1, mean: 3 },
        plot: { max: [1, 2, null, 6] },
        existing: null,
      },
    ]);
    expect([await storedFiles(), await owner.get(`${project}/series`)]).toEqual([0, []]);
  });

  it('keeps the original bytes, and every digit of every value', async () => {
    const values = [0.1 + 0.2, 1234.5678901234567, 1 / 3, 5e-7];
    const { id, series } = await upload('river.csv', daily(values));
    expect(await owner.get(`${project}/imports/${id}/file`)).toBe(daily(values));
    expect((await owner.get(`${project}/series/${series[0].id}/values`)).min).toEqual(values);
  });

  it.each([
    ['an empty file', '', { file: 'bad.csv' }],
    ['text among the numbers', daily([1, 2, 'ice on gauge', 4, 5]), { file: 'bad.csv', line: 4 }],
  ])('refuses %s with its place, and stores nothing', async (_, content, place) => {
    const answer = await owner.send('POST', `${project}/imports?fileName=bad.csv`, content);
    expect(answer).toMatchObject({ status: 400, body: { place } });
    expect([await storedFiles(), await owner.get(`${project}/series`)]).toEqual([0, []]);
  });

  it('stores nothing when the database refuses the last series of a file', async () => {
    await db.$executeRaw`ALTER TABLE "Series" ADD CHECK (name <> 'refused')`;
    const content = daily(['1,2', '3,4', '5,6'], 'accepted,refused');
    const answer = await owner.send('POST', `${project}/imports?fileName=a.csv`, content);
    expect(answer).toMatchObject({ status: 500, body: { code: 'INTERNAL_ERROR' } });
    expect([await storedFiles(), await owner.get(`${project}/series`)]).toEqual([0, []]);
  });

  it.each(['{', '{"decimal":"dot"}', '{"colour":"red"}'])('refuses options %s', async (options) => {
    await expect(upload('a.csv', daily([1, 2]), { options })).rejects.toThrow(/400.*options/);
  });

  it('makes a version of a longer file, and keeps the earlier one', async () => {
    const series = await uploadSeries(daily([1, 2, 3, 4, 5]));
    const longer = daily([1, 2, 3, 9, '', 6, 7]);
    const [{ existing }] = (await preview(longer)).series;
    expect(existing).toMatchObject({ version: 1, added: 2, changed: 1, removed: 1, unchanged: 3 });

    expect((await upload('b.csv', longer)).series).toMatchObject([{ outcome: 'updated' }]);
    expect((await upload('c.csv', longer)).series).toMatchObject([{ outcome: 'unchanged' }]);
    expect((await owner.get(series)).versions).toMatchObject([
      { number: 2, fileName: 'b.csv' },
      { number: 1, fileName: 'river.csv' },
    ]);
    expect((await owner.get(`${series}/values`)).max).toEqual([1, 2, 3, 9, null, 6, 7]);
    expect((await owner.get(`${series}/values?version=1`)).max).toEqual([1, 2, 3, 4, 5]);
    expect((await owner.send('GET', `${series}?version=3`)).status).toBe(404);
    // The unchanged year 1999 is stored once.
    expect(await db.seriesBlock.count({ where: { seriesId: series.split('/')[4] } })).toBe(3);
  });

  it('keeps two rivers apart although their columns share a name', async () => {
    await upload('north.csv', riverCsv(2, 1));
    await upload('south.csv', riverCsv(2, 2));
    await upload('south.csv', riverCsv(2, 2), { existing: 'separate' });
    expect(await owner.get(`${project}/series`)).toMatchObject([
      { name: 'north discharge', version: 1 },
      { name: 'south discharge', version: 1 },
      { name: 'south discharge (2)', version: 1 },
    ]);
  });

  it('makes one series when one file is imported twice at once', async () => {
    await Promise.all([1, 2].map(() => upload('river.csv', daily([1, 2, 3]))));
    expect(await owner.get(`${project}/series`)).toHaveLength(1);
  });

  it('places stations from a list, and ties them to their columns', async () => {
    await upload('rain.csv', daily(['1,2', '3,4', '0,0'], 'G1,G2'));
    const list = (latitude) =>
      `id,name,latitude,longitude,elevation\nG1,Upper,${latitude},51.5,1200\nG2,Lower,34,52,800\n`;
    await upload('stations.csv', list(35));
    await upload('stations.csv', list(35.25));
    expect(await owner.get(`${project}/stations`)).toHaveLength(2);
    expect(await owner.get(`${project}/series`)).toMatchObject([
      { station: { code: 'G1', name: 'Upper', latitude: 35.25, elevation: 1200 } },
      { station: { code: 'G2', name: 'Lower' } },
    ]);
  });
});

describe('series', () => {
  it('reports gaps, coverage and a window of values', async () => {
    const series = await uploadSeries(daily([1, '', 3, '', '', 6, 7, 8]));
    expect(await owner.get(series)).toMatchObject({
      gapCount: 2,
      quality: [{ code: 'GAPS', count: 2 }],
      gaps: [{ start: '2000-01-02', end: '2000-01-03', steps: 2 }, { start: '1999-12-31' }],
      coverage: [
        { year: 1999, expected: 365, present: 1 },
        { year: 2000, expected: 366, present: 4 },
      ],
    });
    const from = Date.UTC(2000, 0, 3);
    expect(await owner.get(`${series}/values?from=${from}&buckets=2`)).toEqual({
      times: [from, Date.UTC(2000, 0, 5)],
      min: [6, 7],
      max: [6, 8],
    });
  });

  it('downloads as a CSV that imports unchanged, whatever it is called', async () => {
    const series = await uploadSeries(daily([1.5, '', 3]));
    await owner.patch(series, { name: '=1+1 "رود"\r\n<script>' });
    const { headers, body } = await owner.send('GET', `${series}/values.csv`);
    expect(headers.get('content-disposition')).toMatch(/^attachment; [^<\r\n]+\.csv$/);
    expect((await upload('again.csv', body)).series).toMatchObject([{ outcome: 'unchanged' }]);
  });

  it('takes a variable only where the unit fits', async () => {
    const bare = await uploadSeries(daily([1, 2, 3], 'G7'));
    expect(await owner.patch(bare, { variable: 'discharge' })).toMatchObject({ unit: 'm³/s' });
    const answer = await owner.send('PATCH', bare, { variable: 'precipitation' });
    expect(answer.body.code).toBe('WRONG_UNIT');
  });
});

describe('event sets', () => {
  it('excludes an event with a reason that stays text, and restores it', async () => {
    const { eventSetId } = await upload('floods.csv', 'peak,volume\n10,1.5\n20,\n30,4.5\n');
    const set = `${project}/event-sets/${eventSetId}`;
    await owner.put(`${set}/events/2/exclusion`, { reason: '=1+1' });
    expect(await owner.get(set)).toMatchObject({ count: 3, excludedCount: 1 });
    expect((await owner.get(`${set}/events`))[1]).toMatchObject({
      values: [20, null],
      exclusion: '=1+1',
    });
    expect(await owner.get(`${set}/events.csv`)).toMatch(/\n20,,"?'=1\+1/);

    await owner.delete(`${set}/events/2/exclusion`);
    expect((await owner.get(set)).excludedCount).toBe(0);
    expect((await owner.send('DELETE', `${set}/events/4/exclusion`)).status).toBe(404);
    expect((await owner.send('PUT', `${set}/events/1/exclusion`, { reason: ' ' })).status).toBe(
      400,
    );
  });
});
