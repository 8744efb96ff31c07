import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Client, createProject, createRiverProject, importFile, signUp } from '../testing/index.js';
import { furnishBulletin, startPortal, tokenOf, waitForRun, withToken } from '../testing/index.js';
import { daysAgo, inDatabase } from './testing/database.js';

let portal, owner, editor, viewer, project, seriesId, inputs, run;

const stranger = () => new Client(portal.url);
const statusOf = async (client, path) => (await client.send('GET', path)).status;
const latestLines = (limit) => viewer.get(`${project}/activity?limit=${limit}`);

async function finishRun() {
  const { id } = await owner.post(`${project}/runs`, { study: 'flood-events', inputs });
  return waitForRun(owner, project, id);
}

async function join(client, role, path = project) {
  const { link } = await owner.post(`${path}/invitations`, { role });
  await client.post(`/invitations/${tokenOf(link)}/accept`);
  return client;
}

beforeAll(async () => {
  portal = await startPortal();
  owner = await signUp(portal, 'Owner');
  ({ project, seriesId, inputs } = await createRiverProject(owner, 12));
  editor = await join(await signUp(portal, 'Editor'), 'editor');
  viewer = await join(await signUp(portal, 'Viewer'), 'viewer');
  run = await finishRun();
});
afterAll(() => portal.stop());

describe('invitations', () => {
  const invite = async (client, details = {}) => {
    const { id, link } = await client.post(`${project}/invitations`, {
      role: 'viewer',
      ...details,
    });
    return { id, path: `/invitations/${tokenOf(link)}` };
  };

  it('never lower a role, and are not used up by a member who opens them', async () => {
    const { path } = await invite(owner);
    await editor.post(`${path}/accept`);
    expect((await editor.get(project)).role).toBe('editor');
    expect(await stranger().get(path)).toMatchObject({
      project: { name: 'Basin' },
      role: 'viewer',
    });
  });

  it('lapse when they expire, are withdrawn or are replaced', async () => {
    const email = 'twice@example.org';
    const [expired, withdrawn, replaced] = [
      await invite(owner),
      await invite(owner),
      await invite(owner, { email }),
    ];
    await inDatabase(portal, (db) =>
      db.invitation.update({ where: { id: expired.id }, data: { expiresAt: daysAgo(0) } }),
    );
    await owner.delete(`${project}/invitations/${withdrawn.id}`);
    await invite(owner, { email });
    for (const { path } of [expired, withdrawn, replaced])
      expect(await statusOf(stranger(), path)).toBe(404);
  });

  it('are no way back in for an owner who has been removed, nor are their tokens', async () => {
    const former = await join(await signUp(portal), 'owner');
    const { path } = await invite(former, { role: 'owner' });
    const { token } = await former.post(`${project}/tokens`, { name: 'Mine', role: 'editor' });
    const member = `${project}/members/${former.account.id}`;
    await owner.patch(member, { role: 'viewer' });
    const station = { code: 'X', name: 'X' };
    expect(
      (await withToken(portal, token).send('POST', `${project}/stations`, station)).status,
    ).toBe(403);
    await owner.delete(member);
    expect((await former.send('POST', `${path}/accept`)).status).toBe(404);
    expect(await statusOf(withToken(portal, token), project)).toBe(401);
  });

  it('wait in the outbox where there is no mail server', async () => {
    const { path } = await invite(owner, { email: 'kept@example.org' });
    let mail;
    do [mail] = await owner.get('/administration/outbox');
    while (mail.status === 'queued');
    expect(mail).toMatchObject({ recipient: 'kept@example.org', status: 'kept' });
    expect(mail.text).toContain(`${portal.url}/invitation/${tokenOf(path)}`);
    await owner.post(`/administration/outbox/${mail.id}/retry`);
  });
});

describe('two people editing one thing', () => {
  const first = async (path) => (await owner.get(project + path))[0];
  const events = () => `/event-sets/${run.eventSets[0].id}`;
  const named = (name) => ({ name });
  const things = {
    project: async () => ['PATCH', '', await owner.get(project), named],
    station: async () => {
      const station = await owner.post(`${project}/stations`, { code: 'S', name: 'S' });
      return ['PATCH', `/stations/${station.id}`, station, named];
    },
    record: async () => ['PATCH', `/series/${seriesId}`, await first('/series'), named],
    'event set': async () => ['PATCH', events(), await first('/event-sets'), named],
    event: async () => [
      'PUT',
      `${events()}/events/1/exclusion`,
      await first(`${events()}/events`),
      (reason) => ({ reason }),
    ],
    run: async () => ['PATCH', `/runs/${run.id}`, run, (title) => ({ title })],
    member: async () => {
      const member = (await owner.get(`${project}/members`)).find(({ name }) => name === 'Viewer');
      return ['PATCH', `/members/${member.userId}`, member, () => ({ role: 'viewer' })];
    },
    comment: async () => {
      const comment = await owner.post(`${project}/runs/${run.id}/comments`, { text: 'First' });
      return ['PATCH', `/runs/${run.id}/comments/${comment.id}`, comment, (text) => ({ text })];
    },
  };

  it.each(Object.keys(things))('saves one of several edits of the same %s', async (thing) => {
    const [method, path, seen, edit] = await things[thing]();
    const save = (text, revision) =>
      owner.send(method, project + path, { ...edit(text), revision });
    const answers = await Promise.all(
      ['a', 'b', 'c', 'd'].map((text) => save(text, seen.revision)),
    );
    const refused = answers.filter(({ status }) => status >= 300);
    expect(refused.map(({ body }) => body.code)).toEqual(Array(3).fill('EDIT_CONFLICT'));
    expect((await save('e', seen.revision + 1)).status).toBeLessThan(300);
  });

  it('takes a revision in every route that edits a project', async () => {
    const { paths, components } = await owner.get('/openapi.json');
    const unguarded = Object.entries(paths)
      .filter(([path]) => path.includes('{projectId}'))
      .flatMap(([, { patch, put }]) => [patch, put].filter((route) => route?.requestBody))
      .filter(({ parameters }) => !parameters.some(({ name }) => name === 'revision'))
      .filter(({ requestBody }) => {
        const name = requestBody.content['application/json'].schema.$ref.split('/').at(-1);
        return !components.schemas[name].properties.revision;
      });
    expect(unguarded.map((route) => route.operationId)).toEqual([]);
  });
});

describe('comments', () => {
  it('are edited by their author alone, and deleted by an owner too', async () => {
    const thread = `${project}/runs/${(await finishRun()).id}/comments`;
    const { id } = await viewer.post(thread, { text: 'Why this threshold?' });
    await editor.post(thread, { text: 'It gives two floods a year.' });
    expect((await viewer.get(thread)).map(({ author }) => author.name)).toEqual([
      'Viewer',
      'Editor',
    ]);
    expect((await owner.send('PATCH', `${thread}/${id}`, { text: 'Fine.' })).status).toBe(403);
    expect((await editor.send('DELETE', `${thread}/${id}`)).status).toBe(403);
    await owner.delete(`${thread}/${id}`);
    expect(await viewer.get(thread)).toHaveLength(1);
  });
});

describe('the activity log', () => {
  it('says who changed what, from what to what, and nothing of what failed', async () => {
    const { id } = await owner.post(`${project}/stations`, { code: 'L', name: 'Lower' });
    await editor.patch(`${project}/stations/${id}`, { name: 'Lower', latitude: 31.5 });
    await editor.patch(`${project}/stations/${id}`, { name: 'Lower' });
    await editor.send('PATCH', `${project}/stations/${id}`, { latitude: 91 });
    const lines = await latestLines(2);
    expect(lines).toMatchObject([
      {
        user: { name: 'Editor' },
        action: 'changed the station',
        subjectName: 'Lower',
        changes: [{ field: 'latitude', from: null, to: 31.5 }],
      },
      { user: { name: 'Owner' }, action: 'added the station', subjectId: id, changes: [] },
    ]);
    expect(await viewer.get(`${project}/activity?limit=1&before=${lines[0].id}`)).toEqual([
      lines[1],
    ]);
  });

  it('keeps the name of what was deleted, and begins with the project', async () => {
    const { id, title } = await finishRun();
    await editor.delete(`${project}/runs/${id}`);
    const lines = await latestLines(1000);
    expect(lines[0]).toMatchObject({
      action: 'deleted the run',
      subjectName: title,
      subjectId: null,
    });
    expect(lines.slice(-2)).toMatchObject([
      { action: 'imported the file', subjectName: 'river.csv' },
      { action: 'created the project', subjectName: 'Basin' },
    ]);
  });
});

describe('read-only links', () => {
  async function share(details) {
    const { id, link } = await editor.post(`${project}/share-links`, { runId: run.id, ...details });
    return { id, path: `/shared/${tokenOf(link)}` };
  }

  it('show a result to a stranger until they are revoked', async () => {
    const { id, path } = await share();
    const { presentation, warnings } = await viewer.get(`${project}/runs/${run.id}/presentation`);
    expect(await stranger().get(`${path}/presentation`)).toEqual({ presentation, warnings });
    expect(await stranger().get(`${path}/file`)).toMatch(/^<!doctype html>/i);
    expect(JSON.stringify(await owner.get(`${project}/share-links`))).not.toContain(tokenOf(path));
    await owner.delete(`${project}/share-links/${id}`);
    for (const part of ['', '/presentation', '/file'])
      expect(await statusOf(stranger(), path + part)).toBe(404);
  });

  it('show a report with its PDF', async () => {
    const { reportId } = await furnishBulletin(owner, project);
    const { path } = await share({ runId: undefined, reportId });
    const report = `${project}/reports/${reportId}`;
    expect(await stranger().get(`${path}/presentation`)).toEqual(
      await viewer.get(`${report}/presentation`),
    );
    expect(await stranger().get(`${path}/file`)).toMatch(/^%PDF/);
  });

  it('expire, and rest while the project is deleted', async () => {
    const { id, path } = await share({ days: 7 });
    await owner.delete(project);
    expect(await statusOf(stranger(), path)).toBe(404);
    await owner.post(`${project}/restore`);
    expect(await statusOf(stranger(), path)).toBe(200);
    await inDatabase(portal, (db) =>
      db.shareLink.update({ where: { id }, data: { expiresAt: daysAgo(0) } }),
    );
    expect(await statusOf(stranger(), path)).toBe(404);
  });
});

describe('a script that appends observations', () => {
  let script, tokenId, gauge;
  const rows = (values) => Object.entries(values).map(([time, value]) => ({ time, value }));
  const append = (values, more = {}, to = gauge) =>
    script.send('POST', `${to}/observations`, { observations: rows(values), ...more });
  const stored = async (path = gauge, query = '') =>
    (await script.get(`${path}/values${query}`)).max;
  async function importRain(name, lines, query = {}) {
    const { series } = await importFile(owner, project, name, lines.join('\n'), {
      existing: 'separate',
      ...query,
    });
    return `${project}/series/${series[0].id}`;
  }

  beforeAll(async () => {
    const issued = await editor.post(`${project}/tokens`, { name: 'Logger', role: 'editor' });
    [script, tokenId] = [withToken(portal, issued.token), issued.id];
    gauge = await importRain('rain.csv', [
      'date,precipitation (mm)',
      '2019-12-28,1',
      '2019-12-29,',
      '2019-12-30,3',
    ]);
  });

  it('stores them once however often they are sent, and keeps the earlier version', async () => {
    const values = { '2019-12-29': 2, '2019-12-30': 3, '2020-01-02': 0 };
    const answers = await Promise.all([1, 2, 3].map(() => append(values)));
    expect(answers.map(({ body }) => body).sort((a, b) => b.added - a.added)).toEqual([
      { version: 2, added: 2, replaced: 0, unchanged: 1 },
      ...Array(2).fill({ version: 2, added: 0, replaced: 0, unchanged: 3 }),
    ]);
    expect(await stored()).toEqual([1, 2, 3, null, null, 0]);
    expect(await stored(gauge, '?version=1')).toEqual([1, null, 3]);
    expect(await latestLines(2)).toMatchObject([
      {
        user: { name: 'Editor' },
        tokenName: 'Logger',
        action: 'added 2 observations in the record',
      },
      { action: 'imported the file' },
    ]);
  });

  it('changes a stored value only when told to', async () => {
    const values = { '2019-12-26': 7, '2019-12-28': 1.5, '2019-12-30': null };
    expect(await append(values)).toMatchObject({ status: 409, body: { code: 'VALUE_DIFFERS' } });
    expect((await append(values, { replace: true })).body).toEqual({
      version: 3,
      added: 1,
      replaced: 2,
      unchanged: 0,
    });
    expect(await stored()).toEqual([7, null, 1.5, 2, null, null, null, 0]);
  });

  it.each([
    [{ '2020-02-30': 1 }, 'INVALID_TIME'],
    [{ '2020-02': 1 }, 'INVALID_TIME'],
    [{ '2020-02-01T06:00': 1 }, 'INVALID_TIME'],
    [{ yesterday: 1 }, 'INVALID_TIME'],
    [{ '2999-01-01': 1 }, 'FUTURE_TIME'],
    [{ '0020-01-01': 1 }, 'DISTANT_TIME'],
    [{ '2020-02-01': -999 }, 'IMPOSSIBLE_VALUE'],
  ])('stores nothing of a request that holds %j', async (values, code) => {
    const { body } = await append({ '2020-01-03': 1, ...values });
    expect(body).toMatchObject({
      code,
      place: { option: expect.stringMatching(/^observations\.1\./) },
    });
    expect((await script.get(gauge)).version).toBe(3);
  });

  it('counts months in the Solar Hijri calendar where the record does', async () => {
    const monthly = await importRain('monthly.csv', [
      'date,precipitation (mm)',
      '1399-10,1',
      '1399-11,2',
      '1399-12,3',
    ]);
    expect((await append({ '1400-02': 5 }, {}, monthly)).body.added).toBe(1);
    expect(await script.get(monthly)).toMatchObject({
      calendar: 'solar-hijri',
      summary: { last: '1400-02', missing: 1 },
    });
    expect((await append({ '2021-06': 5 }, {}, monthly)).body.code).toBe('FUTURE_TIME');
    expect((await append({ '1400-13': 5 }, {}, monthly)).body.code).toBe('INVALID_TIME');
  });

  it('is turned away once its token has expired', async () => {
    expect((await owner.get(`${project}/tokens`))[0].lastUsedAt).not.toBeNull();
    await inDatabase(portal, (db) =>
      db.apiToken.update({ where: { id: tokenId }, data: { expiresAt: daysAgo(0) } }),
    );
    expect((await append({})).body.code).toBe('INVALID_TOKEN');
  });
});

describe("the administrator's queue", () => {
  it('lists a run in hand, and cancels it', async () => {
    const { id } = await editor.post(`${project}/runs`, {
      study: 'flood',
      inputs,
      options: { bootstrap: 20_000, testAll: true },
    });
    expect(await owner.get('/administration/queue')).toMatchObject([
      { id, kind: 'run', startedBy: 'Editor' },
    ]);
    await owner.post(`/administration/queue/runs/${id}/cancel`);
    expect((await editor.get(`${project}/runs/${id}`)).status).toBe('cancelled');
    expect(await owner.get('/administration/queue')).toEqual([]);
  });
});

describe('a deleted project', () => {
  it('can be restored by an owner for 30 days, and is then erased', async () => {
    const [recent, old] = [await createProject(owner, 'Recent'), project];
    await join(editor, 'editor', recent);
    const age = async (path, days) => {
      await owner.delete(path);
      const where = { id: tokenOf(path) };
      await inDatabase(portal, (db) =>
        db.project.update({ where, data: { deletedAt: daysAgo(days) } }),
      );
    };
    await age(recent, 29.9);
    await age(old, 30.1);
    expect([await editor.get('/projects'), await editor.get('/projects/deleted')]).toEqual([
      [],
      [],
    ]);
    expect(await owner.get('/projects/deleted')).toMatchObject([{ name: 'Recent' }]);
    expect((await owner.send('POST', `${old}/restore`)).status).toBe(404);

    await portal.signal('SIGTERM');
    await portal.restart();
    while (!portal.output().includes('purged')) await owner.get('/health');
    expect(
      await inDatabase(portal, (db) => Promise.all([db.project.count(), db.seriesBlock.count()])),
    ).toEqual([1, 0]);
    await owner.post(`${recent}/restore`);
    expect(await editor.get('/projects')).toMatchObject([{ name: 'Recent', role: 'editor' }]);
  });
});
