import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { repositoryRoot } from '../measure.js';

const LONGEST_WAIT_MS = 600_000;
/** Asking takes time from the cores that are measured, so the longer a wait, the rarer. */
const pauseAfter = (waitedMs: number) => 100 + waitedMs / 25;

/** As much of a project, an import, an invitation or a run as the benchmarks read. */
export interface Resource {
  id: string;
  status: string;
  progress: number;
  error: { message: string } | null;
  series: { id: string }[];
  eventSetId: string;
  link: string;
  createdAt: string;
  finishedAt: string;
}

/** A portal of its own on loopback, with one project and its owner. */
export class BenchPortal {
  project = '';
  private readonly dataDir = mkdtempSync(path.join(tmpdir(), 'qanat-bench-'));
  private readonly processes: ChildProcess[] = [];
  private url = '';
  private cookie = '';

  /** Starts one, and deletes it once `work` has ended. */
  static async use<Value>(flags: string[], work: (portal: BenchPortal) => Promise<Value>) {
    const portal = new BenchPortal();
    try {
      const serve = ['serve', '--no-web', '--port', '0', ...flags];
      [portal.url] = await portal.launch(serve, /http:\S+/);
      portal.cookie = await portal.signUp();
      portal.project = `/projects/${(await portal.call('/projects', { name: 'Benchmark' })).id}`;
      return await work(portal);
    } finally {
      await portal.stopProcesses(0);
      rmSync(portal.dataDir, { recursive: true });
    }
  }

  /** Does `work` with so many workers of one thread each, newly started. */
  async withWorkers<Value>(count: number, work: () => Promise<Value>): Promise<Value> {
    const before = this.processes.length;
    for (let i = 0; i < count; i++) {
      await this.launch(['worker', '--threads', '1'], /waiting for runs/);
    }
    const value = await work();
    await this.stopProcesses(before);
    return value;
  }

  /** Invites a viewer to the project, and returns their cookie. */
  async addViewer(): Promise<string> {
    const { link } = await this.call(`${this.project}/invitations`, { role: 'viewer' });
    return this.signUp(link.slice(link.lastIndexOf('/') + 1));
  }

  /** Posts `body` if there is one. Rejects unless the call succeeds. */
  async fetch(route: string, body?: object | string, cookie = this.cookie): Promise<Response> {
    const isFile = typeof body === 'string';
    const response = await fetch(`${this.url}/api${route}`, {
      method: body === undefined ? 'GET' : 'POST',
      body: isFile ? body : JSON.stringify(body),
      headers: {
        cookie,
        'content-type': isFile ? 'application/octet-stream' : 'application/json',
      },
      signal: AbortSignal.timeout(LONGEST_WAIT_MS),
    });
    if (!response.ok) throw new Error(`${route}: ${response.status} ${await response.text()}`);
    return response;
  }

  async call(route: string, body?: object | string): Promise<Resource> {
    return (await (await this.fetch(route, body)).json()) as Resource;
  }

  async import(fileName: string, csv: string): Promise<Resource> {
    const { id } = await this.call(`${this.project}/imports?fileName=${fileName}`, csv);
    return this.waitFor(`${this.project}/imports/${id}`);
  }

  async run(run: object): Promise<Resource & { seconds: number }> {
    const { id } = await this.call(`${this.project}/runs`, run);
    const ended = await this.waitFor(`${this.project}/runs/${id}`);
    const seconds = (Date.parse(ended.finishedAt) - Date.parse(ended.createdAt)) / 1000;
    return { ...ended, seconds };
  }

  /** Of the server's process, without PostgreSQL. Linux only. */
  peakMegabytes(): number {
    const status = readFileSync(`/proc/${this.processes[0].pid}/status`, 'utf8');
    return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
  }

  /** The import or run, once it has succeeded or meets `condition`. */
  async waitFor(route: string, condition?: (state: Resource) => boolean): Promise<Resource> {
    const began = Date.now();
    const waited = () => Date.now() - began;
    for (; waited() < LONGEST_WAIT_MS; await sleep(pauseAfter(waited()))) {
      const state = await this.call(route);
      if (state.error) throw new Error(state.error.message);
      if (state.status === 'succeeded' || condition?.(state)) return state;
    }
    throw new Error(`${route} did not end in time.`);
  }

  private async signUp(invitation?: string): Promise<string> {
    const account = {
      name: 'Analyst',
      email: `${randomUUID()}@example.org`,
      password: randomUUID(),
    };
    const { headers } = await this.fetch('/auth/sign-up', { ...account, invitation }, '');
    return headers.getSetCookie()[0].split(';')[0];
  }

  private async launch(args: string[], ready: RegExp): Promise<RegExpExecArray> {
    // None of the user's own settings may lead it to a real database.
    const env = { PATH: process.env.PATH, QANAT_DATA_DIR: this.dataDir, QANAT_LOG_LEVEL: 'warn' };
    const command = [path.join(repositoryRoot, 'bin/qanat.js'), ...args];
    const child = spawn(process.execPath, command, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    this.processes.push(child);
    for await (const line of createInterface(child.stdout)) {
      const match = ready.exec(line);
      if (match) return match;
    }
    throw new Error(`qanat ${args[0]} ended early.`);
  }

  private async stopProcesses(kept: number): Promise<void> {
    for (const child of this.processes.splice(kept).reverse()) {
      if (child.kill('SIGTERM')) await once(child, 'exit');
    }
  }
}
