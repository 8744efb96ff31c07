import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { Client, createProject, signUp, startPortal, withToken } from '../testing/index.js';
import { loadFixtures } from './testing/fixture.js';

const roles = ['viewer', 'editor', 'owner'];
const fixtures = await loadFixtures();
const calls = Object.assign({}, ...fixtures.map((fixture) => fixture.calls));

let portal, document, routes, administrator, founder, outsider, foreign;
/** For each role: someone who has it, in a project of their own with one of everything. */
const members = {};

async function furnish(owner, member) {
  const project = await createProject(owner);
  const { role, account } = member;
  if (member !== owner) await owner.post(`${project}/members`, { email: account.email, role });
  const newAccount = async () => (await signUp(portal)).account.email;
  const ids = { projectId: project.split('/')[2] };
  for (const fixture of fixtures) {
    Object.assign(ids, await fixture.furnish({ project, owner, member, newAccount }, ids));
  }
  return ids;
}

beforeAll(async () => {
  portal = await startPortal();
  administrator = await signUp(portal);
  document = await administrator.get('/openapi.json');
  routes = Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({
      ...operation,
      ...calls[operation.operationId],
      pattern: path.replace('/api', ''),
      method: method.toUpperCase(),
      access: operation['x-access'],
      takesToken: operation.security?.some((scheme) => 'bearer' in scheme),
      schema: operation.requestBody?.content['application/json']?.schema,
    })),
  );
  founder = await signUp(portal);
  outsider = Object.assign(await signUp(portal), { role: 'owner' });
  foreign = await furnish(outsider, outsider);
  for (const role of roles) {
    const member = Object.assign(await signUp(portal), { role });
    members[role] = Object.assign(member, { ids: await furnish(founder, member) });
  }
}, 600_000);
afterAll(() => portal.stop());

const inProject = () => routes.filter(({ pattern }) => pattern.includes('{projectId}'));
const idsInPath = ({ pattern }) => pattern.match(/(?<={)\w+Id(?=})/g) ?? [];
const isAbove = (route, role) => roles.indexOf(route.access) > roles.indexOf(role);
const pathIds = (route, ids) => ({ ...ids, ...route.path?.(ids) });

function call(
  client,
  route,
  ids,
  { body = route.bodies?.(ids)[0], inPath = pathIds(route, ids) } = {},
) {
  const path = route.pattern.replace(/{(\w+)}/g, (_, key) => inPath[key] ?? randomUUID());
  return client.send(route.method, `${path}?${route.query ?? ''}`, body);
}

async function expectStatus(chosen, status, attempt) {
  expect(chosen.length).toBeGreaterThan(0);
  const statuses = {};
  for (const route of chosen) statuses[route.operationId] = (await attempt(route)).status;
  expect(Object.entries(statuses).filter(([, answered]) => answered !== status)).toEqual([]);
}

/** The names of the fields of a JSON Schema that hold ids, however deep they lie. */
function idFields(schema, name = '') {
  if (!schema || typeof schema !== 'object') return [];
  if (schema.$ref)
    return idFields(document.components.schemas[schema.$ref.split('/').at(-1)], name);
  if (schema.format === 'uuid') return [name];
  const {
    properties = {},
    items,
    additionalProperties,
    anyOf = [],
    oneOf = [],
    allOf = [],
  } = schema;
  return [
    ...Object.entries(properties).flatMap(([key, part]) => idFields(part, key)),
    ...[items, additionalProperties, ...anyOf, ...oneOf, ...allOf].flatMap((part) =>
      idFields(part, name),
    ),
  ];
}

describe('the fixtures', () => {
  it('give each route of a project its path parameters and its body', () => {
    const lacking = inProject().filter(
      (route) =>
        (route.requestBody && !route.bodies) ||
        route.pattern.match(/(?<={)\w+/g).some((key) => !(key in pathIds(route, foreign))),
    );
    expect(lacking.map((route) => route.operationId)).toEqual([]);
  });

  it('fill every field of a body that holds an id', () => {
    const unfilled = routes.flatMap((route) =>
      idFields(route.schema)
        .filter((field) => !JSON.stringify(route.bodies?.(foreign) ?? []).includes(`"${field}"`))
        .map((field) => `${route.operationId} ${field}`),
    );
    expect(unfilled).toEqual([]);
  });
});

describe('every route of the OpenAPI document', () => {
  const namesOf = (chosen) => chosen.map((route) => route.operationId).sort();

  it('is closed to strangers, but for health, metrics, signing in and secret links', async () => {
    const open = routes.filter(({ access }) => access === 'anyone');
    expect(namesOf(open)).toEqual([
      ...['Auth_signIn', 'Auth_signOut', 'Auth_signUp', 'Auth_state', 'Health_check'],
      ...[
        'Health_live',
        'Invitations_read',
        'Metrics_read',
        'Passwords_mailLink',
        'Passwords_reset',
      ],
      ...['Shared_file', 'Shared_get', 'Shared_presentation'],
    ]);
    const asStranger = (route) => call(new Client(portal.url), route, foreign);
    await expectStatus(
      routes.filter((route) => !open.includes(route)),
      401,
      asStranger,
    );
    await expectStatus(
      open.filter(({ pattern }) => pattern.includes('{token}')),
      404,
      asStranger,
    );
  });

  it('asks for a role inside a project, and lets a viewer only comment and leave', () => {
    expect(namesOf(inProject().filter(({ access }) => !roles.includes(access)))).toEqual([]);
    const changes = inProject().filter(
      ({ method, access }) => method !== 'GET' && access === 'viewer',
    );
    expect(namesOf(changes)).toEqual([
      'Comments_add',
      'Comments_remove',
      'Comments_update',
      'Members_leave',
    ]);
  });

  it("hides a project from another project's owner and from the administrator", async () => {
    for (const client of [outsider, administrator]) {
      await expectStatus(inProject(), 404, (route) => call(client, route, members.owner.ids));
    }
  });

  it.each(roles)('keeps a %s out of the administration', (role) => {
    const chosen = routes.filter(({ pattern }) => pattern.startsWith('/administration'));
    return expectStatus(chosen, 403, (route) => call(members[role], route, members[role].ids));
  });

  it.each(['viewer', 'editor'])('refuses a %s what needs a higher role', (role) => {
    const above = inProject().filter((route) => isAbove(route, role));
    return expectStatus(above, 403, (route) => call(members[role], route, members[role].ids));
  });

  it.each(['viewer', 'editor'])(
    "holds an owner's %s token to its role and project",
    async (role) => {
      const { ids } = members.owner;
      const { token } = await founder.post(`/projects/${ids.projectId}/tokens`, {
        name: 'Script',
        role,
      });
      const script = withToken(portal, token);
      const isAllowed = (route) => route.takesToken && !isAbove(route, role);
      const refused = routes.filter((route) => route.access !== 'anyone' && !isAllowed(route));
      await expectStatus(refused, 403, (route) => call(script, route, ids));
      const reads = routes.filter((route) => isAllowed(route) && route.method === 'GET');
      await expectStatus(reads, 200, (route) => call(script, route, ids));
      // The token's maker owns this project too.
      await expectStatus(inProject(), 404, (route) => call(script, route, members.editor.ids));
    },
  );

  it("does not find another project's ids in a path, singly or together", async () => {
    const { ids } = members.owner;
    const attempts = inProject().flatMap((route) => {
      const keys = idsInPath(route).slice(1);
      const choices = [...keys.map((key) => [key]), ...(keys.length > 1 ? [keys] : [])];
      return choices.map((swapped) => ({
        ...route,
        swapped,
        operationId: `${route.operationId} ${swapped}`,
      }));
    });
    await expectStatus(attempts, 404, (route) => {
      const theirs = route.swapped.map((key) => [key, pathIds(route, foreign)[key]]);
      const inPath = { ...pathIds(route, ids), ...Object.fromEntries(theirs) };
      return call(members.owner, route, ids, { inPath });
    });
  });

  it("does not find another project's id anywhere in a body", async () => {
    const { ids } = members.owner;
    const keys = Object.keys(ids).filter((key) => key.endsWith('Id'));
    const attempts = inProject().flatMap((route) =>
      (route.schema ? route.bodies(ids) : []).flatMap((body, variant) =>
        keys
          .filter((key) => JSON.stringify(body).includes(ids[key]))
          .map((key) => ({
            ...route,
            body: route.bodies({ ...ids, [key]: foreign[key] })[variant],
            operationId: `${route.operationId} ${variant} ${key}`,
          })),
      ),
    );
    await expectStatus(attempts, 404, (route) =>
      call(members.owner, route, ids, { body: route.body }),
    );
  });

  it('does not find an id that is no id', () =>
    expectStatus(inProject(), 404, (route) =>
      call(outsider, route, { ...foreign, projectId: 'x' }),
    ));

  it('refuses a body with an unknown field', () =>
    expectStatus(
      routes.filter((route) => route.schema),
      400,
      (route) => {
        const { ids } = members.owner;
        const client = route.access === 'administrator' ? administrator : members.owner;
        return call(client, route, ids, { body: { ...route.bodies?.(ids)[0], surplus: 1 } });
      },
    ));

  it('finds nothing in a deleted project', async () => {
    const project = `/projects/${foreign.projectId}`;
    await outsider.delete(project);
    const chosen = inProject().filter((route) => route.operationId !== 'Projects_restore');
    await expectStatus(chosen, 404, (route) => call(outsider, route, foreign));
    await outsider.post(`${project}/restore`);
  });

  it.each(roles)('serves a %s all that the role allows, and logs each change', async (role) => {
    const member = members[role];
    const project = `/projects/${member.ids.projectId}`;
    // Deletions come last: what was furnished last goes first, and the caller's membership after all.
    const furnished = Object.keys(member.ids);
    const turn = (route) => {
      if (route.operationId === 'Members_leave') return 2000;
      return route.method === 'DELETE'
        ? 1000 - furnished.indexOf(route.pattern.match(/(?<={)\w+/g).at(-1))
        : 0;
    };
    const allowed = inProject().filter((route) => !isAbove(route, role));
    const faults = [];
    const latestLine = async () => (await founder.get(`${project}/activity?limit=1`))[0];

    for (const route of allowed.sort((a, b) => turn(a) - turn(b))) {
      const before = await latestLine();
      const { status, body } = await call(member, route, member.ids);
      if (route.refusal ? body.code !== route.refusal : status >= 300) {
        faults.push(`${route.operationId} answered ${status}: ${body.message}`);
      }
      if (route.operationId === 'Projects_remove') await member.post(`${project}/restore`);
      const line = await latestLine();
      const isChange = route.method !== 'GET' && route['x-logged'] !== false && !route.refusal;
      const isLogged =
        line.id !== before.id && line.user.id === member.account.id && line.subjectName !== null;
      if (isLogged !== isChange) faults.push(`${route.operationId} logged: ${isLogged}`);
    }
    expect(faults).toEqual([]);
  });
});
