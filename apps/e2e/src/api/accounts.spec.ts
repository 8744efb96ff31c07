import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { get } from 'node:http';
import {
  ADMINISTRATOR_EMAIL,
  Client,
  createProject,
  launchQanat,
  PASSWORD,
} from '../testing/index.js';
import {
  signIn,
  signUp,
  startMailServer,
  startPortal,
  tokenOf,
  withToken,
} from '../testing/index.js';
import { daysAgo, inDatabase } from './testing/database.js';

const PUBLIC_URL = 'https://qanat.example.org';
let portal, mail, administrator;

const stranger = () => new Client(portal.url);
const tryPassword = (email, password = PASSWORD, headers = {}) =>
  stranger().send('POST', '/auth/sign-in', { email, password }, headers);
const trySignUp = (details) =>
  stranger().send('POST', '/auth/sign-up', {
    name: 'New',
    email: 'new@example.org',
    password: PASSWORD,
    ...details,
  });
const statusOf = async (client, path = '/auth/me') => (await client.send('GET', path)).status;

async function mailedToken(address, page) {
  const [{ text }] = await mail.waitFor(address);
  return text.match(new RegExp(`${PUBLIC_URL}/${page}/(\\S+)`))[1];
}

beforeAll(async () => {
  mail = await startMailServer();
  portal = await startPortal({ env: { PUBLIC_URL, SMTP_URL: mail.url, QANAT_PROXIES: '1' } });
});
afterAll(() => Promise.all([portal.stop(), mail.stop()]));

describe('the first account of a portal that others can reach', () => {
  it('needs the code printed at start', async () => {
    expect(await stranger().get('/auth/state')).toEqual({
      hasAccounts: false,
      signUp: 'code',
      user: null,
    });
    for (const setUpCode of [undefined, '', 'AAAA-AAAA-AAAA-AAAA']) {
      expect((await trySignUp({ setUpCode })).body.code).toBe('WRONG_CODE');
    }
  });

  it('is made once when several race for it, and closes sign-up', async () => {
    const setUpCode = portal
      .output()
      .match(/set-up code: (\S+)/)[1]
      .toLowerCase();
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => trySignUp({ email: ADMINISTRATOR_EMAIL, setUpCode })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 403, 403, 403]);
    expect((await trySignUp({ setUpCode })).body.code).toBe('INVITATION_NEEDED');
    administrator = await signIn(portal);
    expect(administrator.account).toEqual({
      id: expect.any(String),
      name: 'New',
      email: ADMINISTRATOR_EMAIL,
      isAdministrator: true,
    });
  });
});

describe('signing up', () => {
  it('is free to all while the administrator has opened it', async () => {
    await administrator.put('/administration/settings', { openSignUp: true });
    expect((await trySignUp({ email: 'open@example.org' })).body.isAdministrator).toBe(false);
    expect((await trySignUp({ email: 'open@example.org' })).body.code).toBe('EMAIL_TAKEN');
    await administrator.put('/administration/settings', { openSignUp: false });
    expect((await trySignUp({})).status).toBe(403);
  });

  it('follows a mailed invitation, for its address only and once', async () => {
    const project = await createProject(administrator, 'Basin\r\nBcc: other@example.org');
    const email = 'invited@example.org';
    expect(
      await administrator.post(`${project}/invitations`, { email, role: 'editor' }),
    ).toMatchObject({ isMailed: true });
    const invitation = await mailedToken(email, 'invitation');
    expect((await trySignUp({ invitation })).body.code).toBe('OTHER_ADDRESS');
    expect((await trySignUp({ invitation, email })).status).toBe(201);
    expect((await (await signIn(portal, email)).get(project)).role).toBe('editor');
    expect(await statusOf(stranger(), `/invitations/${invitation}`)).toBe(404);
    expect(JSON.stringify((await mail.waitFor(email))[0].headers)).not.toMatch(/("|\\n)bcc/i);
  });

  it('admits one person when several race for one link', async () => {
    const invitation = tokenOf((await administrator.post('/administration/invitations', {})).link);
    const answers = await Promise.all(
      [1, 2, 3].map((n) => trySignUp({ invitation, email: `${n}@example.org` })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 404, 404]);
  });

  it.each([
    [{ password: 'short' }, { code: 'INVALID_REQUEST', place: { option: 'password' } }],
    [{ email: 'no address' }, { code: 'INVALID_REQUEST', place: { option: 'email' } }],
    [{ name: '  ' }, { code: 'INVALID_REQUEST', place: { option: 'name' } }],
    [{ name: 'a\0b' }, { message: expect.stringContaining('NUL') }],
    [{ isAdministrator: true }, { message: expect.stringContaining('isAdministrator') }],
    [{ name: 'x'.repeat(2 ** 20) }, { code: 'TOO_LARGE' }],
    [{ invitation: '' }, { code: 'INVITATION_LAPSED' }],
  ])('refuses bad details %#', async (details, refusal) => {
    expect((await trySignUp(details)).body).toMatchObject(refusal);
  });
});

describe('signing in', () => {
  it('takes any letter case, and sets a cookie that scripts cannot read', async () => {
    const { headers } = await tryPassword(ADMINISTRATOR_EMAIL.toUpperCase());
    expect(headers.get('set-cookie')).toMatch(/HttpOnly; Secure; SameSite=Lax/);
  });

  it('answers a wrong password and an unknown address alike', async () => {
    const wrong = await tryPassword(ADMINISTRATOR_EMAIL, 'not this one');
    const unknown = await tryPassword('nobody@example.org');
    expect([wrong.status, unknown.status]).toEqual([401, 401]);
    expect(unknown.body).toEqual(wrong.body);
  });

  it('revokes the token at sign-out', async () => {
    const client = await signUp(portal);
    const cookie = [...client.cookies][0].join('=');
    await client.post('/auth/sign-out');
    expect(client.cookies.size).toBe(0);
    expect((await client.send('GET', '/auth/me', undefined, { cookie })).status).toBe(401);
  });

  it("lists one's sign-ins, and ends one of them but nobody else's", async () => {
    const first = await signUp(portal);
    const second = await signIn(portal, first.account.email);
    const logins = await first.get('/auth/logins');
    expect(logins).toMatchObject(
      [false, true].map((isCurrent) => ({ isCurrent, address: '127.0.0.1' })),
    );
    const path = `/auth/logins/${logins[0].id}`;
    expect((await administrator.send('DELETE', path)).status).toBe(404);
    await first.delete(path);
    expect([await statusOf(first), await statusOf(second)]).toEqual([200, 401]);
  });

  const from = (n) => ({ 'x-forwarded-for': `192.0.2.${n}` });

  it('allows ten wrong passwords from one place, even at once, for a quarter of an hour', async () => {
    const { email } = (await signUp(portal)).account;
    const answers = await Promise.all(
      Array.from({ length: 14 }, () => tryPassword(email, 'wrong', from(1))),
    );
    expect(answers.filter(({ status }) => status === 401)).toHaveLength(10);
    const refused = await tryPassword(email, PASSWORD, from(1));
    expect(refused).toMatchObject({
      status: 429,
      body: { message: expect.stringContaining('15 minutes') },
    });
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(800);
    expect((await tryPassword(email, PASSWORD, from(2))).status).toBe(200);
    await inDatabase(portal, (db) =>
      db.attempt.updateMany({ data: { createdAt: daysAgo(1 / 96) } }),
    );
    expect((await tryPassword(email, PASSWORD, from(1))).status).toBe(200);
  });

  it('allows one place fifty wrong tries over all accounts', async () => {
    for (let n = 0; n < 50; n++) await tryPassword(`guess${n}@example.org`, 'wrong', from(3));
    expect((await tryPassword(ADMINISTRATOR_EMAIL, PASSWORD, from(3))).status).toBe(429);
  });
});

describe('passwords', () => {
  const password = 'another long phrase';

  it('changes with the current one, and signs the other browsers out', async () => {
    const client = await signUp(portal);
    const other = await signIn(portal, client.account.email);
    const wrong = await client.send('PUT', '/auth/password', {
      currentPassword: 'wrong',
      password,
    });
    expect(wrong.body.place).toEqual({ option: 'currentPassword' });
    await client.put('/auth/password', { currentPassword: PASSWORD, password });
    expect([await statusOf(client), await statusOf(other)]).toEqual([200, 401]);
    expect((await tryPassword(client.account.email)).status).toBe(401);
    expect((await tryPassword(client.account.email, password)).status).toBe(200);
  });

  it('resets by a mailed link that works once, and that the outbox does not show', async () => {
    const client = await signUp(portal);
    const { email } = client.account;
    await stranger().post('/auth/password/forgotten', { email });
    const token = await mailedToken(email, 'reset-password');
    expect(JSON.stringify(await administrator.get('/administration/outbox'))).not.toContain(token);
    const reset = () => stranger().send('POST', '/auth/password/reset', { token, password });
    expect((await Promise.all([reset(), reset()])).map(({ status }) => status).sort()).toEqual([
      200, 400,
    ]);
    expect(await statusOf(client)).toBe(401);
    expect((await tryPassword(email, password)).status).toBe(200);
  });

  it('refuses an expired link', async () => {
    const { email } = (await signUp(portal)).account;
    await stranger().post('/auth/password/forgotten', { email });
    const token = await mailedToken(email, 'reset-password');
    await inDatabase(portal, (db) =>
      db.passwordReset.updateMany({ data: { expiresAt: daysAgo(0) } }),
    );
    expect(
      (await stranger().send('POST', '/auth/password/reset', { token, password })).body.code,
    ).toBe('LINK_EXPIRED');
  });

  it('answers a request for a link alike for any address, three times', async () => {
    for (const email of [(await signUp(portal)).account.email, 'nobody@example.org']) {
      const statuses = [];
      while (statuses.length < 4)
        statuses.push(
          (await stranger().send('POST', '/auth/password/forgotten', { email })).status,
        );
      expect(statuses).toEqual([204, 204, 204, 429]);
    }
  });

  it('lets a locked-out account back in by a command', async () => {
    const { id, email } = (await signUp(portal)).account;
    await administrator.patch(`/administration/people/${id}`, { isDisabled: true });
    const command = (address) =>
      launchQanat(['reset-password', address, '--data-dir', portal.dataDir]);
    const [known, unknown] = [command(email), command('typo@example.org')];
    expect([await known.exited, await unknown.exited]).toEqual([0, 2]);
    expect(unknown.output()).toContain(ADMINISTRATOR_EMAIL);
    expect((await tryPassword(email, known.output().match(/is now: (\S+)/)[1])).status).toBe(200);
  });
});

describe('the administrator', () => {
  it('disables an account with its sign-ins, tokens and invitations, and enables it', async () => {
    const client = await signUp(portal);
    const { id, email } = client.account;
    const project = await createProject(client);
    const script = withToken(
      portal,
      (await client.post(`${project}/tokens`, { name: 'Feed', role: 'viewer' })).token,
    );
    const invitation = `/invitations/${tokenOf((await client.post(`${project}/invitations`, { role: 'owner' })).link)}`;
    const statuses = () =>
      Promise.all([statusOf(client), statusOf(script, project), statusOf(stranger(), invitation)]);

    await administrator.patch(`/administration/people/${id}`, { isDisabled: true });
    expect(await statuses()).toEqual([401, 401, 404]);
    expect((await tryPassword(email)).body.code).toBe('ACCOUNT_DISABLED');
    expect(await administrator.get('/administration/people')).toContainEqual(
      expect.objectContaining({ id, isDisabled: true, projectCount: 1 }),
    );
    await administrator.patch(`/administration/people/${id}`, { isDisabled: false });
    expect(await statuses()).toEqual([401, 200, 200]);
  });

  it.each([{ isDisabled: true }, { isAdministrator: false }])(
    'cannot leave the portal without one by %j',
    async (change) => {
      const path = `/administration/people/${administrator.account.id}`;
      expect((await administrator.send('PATCH', path, change)).body.code).toBe(
        'LAST_ADMINISTRATOR',
      );
      expect(await statusOf(administrator, '/administration/people')).toBe(200);
    },
  );
});

describe('requests from other sites', () => {
  const create = (headers) => administrator.send('POST', '/projects', { name: 'P' }, headers);

  it.each([
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { origin: 'https://elsewhere.example' },
    { origin: 'null' },
  ])('refuses a change with %j', async (headers) => {
    expect((await create(headers)).body.code).toBe('CROSS_SITE_REQUEST');
  });

  it("accepts a change from the portal's own pages", async () => {
    expect((await create({ origin: portal.url })).status).toBe(201);
    expect((await create({ 'sec-fetch-site': 'same-origin' })).status).toBe(201);
  });

  it('does not answer to a name that is not its own', async () => {
    const headers = { host: 'elsewhere.example' };
    const status = await new Promise((resolve) =>
      get(`${portal.url}/api/health`, { headers }, (answer) => resolve(answer.resume().statusCode)),
    );
    expect(status).toBe(403);
  });

  it('forbids framing, sniffing and caching', async () => {
    const { headers } = await administrator.send('GET', '/auth/me');
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
  });
});
