import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

export const PASSWORD = 'correct horse battery';
export const ADMINISTRATOR_EMAIL = 'analyst@example.org';

/** A caller of the API that keeps its cookies, as a browser does. Paths start after `/api`. */
export class Client {
  readonly cookies = new Map<string, string>();

  constructor(
    readonly origin: string,
    private readonly headers = {},
  ) {}

  /** Text and bytes are sent as they are, anything else as JSON. */
  async fetch(method: string, path: string, body?: unknown, headers = {}) {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(`${this.origin}/api${path}`, {
      method,
      body: isRaw ? Buffer.from(body) : JSON.stringify(body),
      headers: {
        'content-type': isRaw ? 'application/octet-stream' : 'application/json',
        cookie: [...this.cookies].map((pair) => pair.join('=')).join('; '),
        ...this.headers,
        ...headers,
      },
    });
    for (const cookie of response.headers.getSetCookie()) {
      const [name, value] = cookie.split(';')[0].split('=');
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** The answer, whatever its status. */
  async send(method: string, path: string, body?: unknown, headers = {}) {
    const response = await this.fetch(method, path, body, headers);
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.startsWith('application/json');
    return {
      status: response.status,
      headers: response.headers,
      body: isJson ? JSON.parse(text) : text,
    };
  }

  /** These resolve to the body, and reject unless the call succeeded. */
  get = (path: string) => this.succeed('GET', path);
  post = (path: string, body?: unknown) => this.succeed('POST', path, body);
  put = (path: string, body?: unknown) => this.succeed('PUT', path, body);
  patch = (path: string, body?: unknown) => this.succeed('PATCH', path, body);
  delete = (path: string) => this.succeed('DELETE', path);

  private async succeed(method: string, path: string, body?: unknown) {
    const answer = await this.send(method, path, body);
    if (answer.status < 300) return answer.body;
    throw new Error(`${method} ${path} answered ${answer.status}: ${JSON.stringify(answer.body)}`);
  }
}

/** The secret at the end of a link. */
export const tokenOf = (link: string) => link.slice(link.lastIndexOf('/') + 1);

export async function signIn({ url }: { url: string }, email = ADMINISTRATOR_EMAIL) {
  const client = new Client(url);
  const account = await client.post('/auth/sign-in', { email, password: PASSWORD });
  return Object.assign(client, { account });
}

/** A client signed in to a new account: the administrator's at first, then one that they invite. */
export async function signUp(portal: { url: string }, name = 'Analyst') {
  const client = new Client(portal.url);
  const details = { name, email: ADMINISTRATOR_EMAIL, password: PASSWORD };
  const first = await client.send('POST', '/auth/sign-up', details);
  if (first.status === 201) return Object.assign(client, { account: first.body });

  const administrator = await signIn(portal);
  const { link } = await administrator.post('/administration/invitations', {});
  await administrator.post('/auth/sign-out');
  const invited = { email: `${randomUUID()}@example.org`, invitation: tokenOf(link) };
  const account = await client.post('/auth/sign-up', { ...details, ...invited });
  return Object.assign(client, { account });
}

/** A script's client, which has an API token and no cookie. */
export const withToken = ({ url }: { url: string }, token: string) =>
  new Client(url, { authorization: `Bearer ${token}` });

/** Makes a project, and returns the path under which its routes lie. */
export async function createProject(client: Client, name = 'Basin'): Promise<string> {
  const { id } = await client.post('/projects', { name });
  return `/projects/${id}`;
}

/** Imports a file, and waits for it if it goes to the queue. */
export async function importFile(
  client: Client,
  project: string,
  fileName: string,
  content: string | Uint8Array,
  query: Record<string, string> = {},
) {
  const search = new URLSearchParams({ fileName, ...query });
  let state = await client.post(`${project}/imports?${search}`, content);
  while (state.status === 'queued' || state.status === 'running') {
    await sleep(100);
    state = await client.get(`${project}/imports/${state.id}`);
  }
  return state;
}

const hasEnded = ({ finishedAt }: RunState) => finishedAt !== null;

interface RunState {
  status: string;
  progress: number;
  finishedAt: string | null;
}

/** The run, once it has ended or meets `condition`. */
export async function waitForRun(
  client: Client,
  project: string,
  id: string,
  condition = hasEnded,
) {
  for (;;) {
    const run = await client.get(`${project}/runs/${id}`);
    if (hasEnded(run) || condition(run)) return run;
    await sleep(100);
  }
}
