import { InputError } from '@qanat/stats';
import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { findInstallation } from './installations.js';
import { freePort, keepAlive } from './keep-alive.js';
import { programsIn, type Programs } from './programs.js';
import { handOver } from './unprivileged.js';

const USER = 'qanat';
/** PostgreSQL's code for "starting up or shutting down". */
const CANNOT_CONNECT_NOW = '57P03';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

export interface EmbeddedOptions {
  /** False trades safety in a power cut for speed. */
  durable?: boolean;
  /** Where `postgres`, `initdb` and `pg_ctl` are. By default they are looked for. */
  programFolder?: string;
  /** With this, a server that dies is started again. It hears of each try, and why one failed. */
  onRestart?(failure?: unknown): void;
}

const readText = (...parts: string[]) => {
  const file = path.join(...parts);
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
};

const urlOf = (home: string, port: number) =>
  `postgresql://${USER}:${readText(home, 'password')}@127.0.0.1:${port}/postgres`;

/** Tells this server from that of a copied folder, which has the same password and pid file. */
const clusterName = (home: string) =>
  `qanat_${createHash('sha256').update(realpathSync(home)).digest('hex').slice(0, 12)}`;

/** The address of the server that is running on `home`, if one is. */
export async function findEmbeddedPostgres(home: string): Promise<string | undefined> {
  // The process id on the file's first line may have passed to another program: ask the port.
  const port = Number(readText(home, 'data', 'postmaster.pid').split('\n')[3]);
  if (!port) return undefined;
  const url = urlOf(home, port);
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 15_000 });
  try {
    await client.connect();
    const { rows } = await client.query('SHOW cluster_name');
    return rows[0].cluster_name === clusterName(home) ? url : undefined;
  } catch (error) {
    if (!(error instanceof pg.DatabaseError) || error.code !== CANNOT_CONNECT_NOW) return undefined;
  } finally {
    await client.end();
  }
  await sleep(200);
  return findEmbeddedPostgres(home);
}

/** Builds the cluster beside its place and then moves it in, so that none is ever half made. */
async function initialise(home: string, programs: Programs, durable: boolean): Promise<void> {
  const passwordFile = path.join(home, 'password');
  await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  await handOver(passwordFile);
  const draft = `draft-${randomBytes(4).toString('hex')}`;
  await programs.run(
    'initdb',
    `--pgdata=${path.join(programs.home, draft)}`,
    `--username=${USER}`,
    `--pwfile=${path.join(programs.home, 'password')}`,
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    ...(durable ? [] : ['--no-sync']),
  );
  await rename(path.join(home, draft), path.join(home, 'data'));
}

/**
 * Starts PostgreSQL on loopback, with its files in `home`, on the port that it last had if that is
 * free. The caller must be the only user of that folder: a server left running there by a killed
 * process is taken over.
 */
export async function startEmbeddedPostgres(
  home: string,
  { durable = true, programFolder, onRestart }: EmbeddedOptions = {},
): Promise<EmbeddedPostgres> {
  await mkdir(home, { recursive: true, mode: 0o700 });
  await handOver(home);
  const version = Number(readText(home, 'data', 'PG_VERSION')) || undefined;
  const programs = programsIn(await findInstallation(version, programFolder), home);
  const control = (...args: string[]) =>
    programs.run('pg_ctl', `--pgdata=${path.join(programs.home, 'data')}`, '--wait', ...args);

  async function launch(port: number): Promise<string> {
    if (!existsSync(path.join(home, 'data'))) await initialise(home, programs, durable);
    await rm(path.join(home, 'data', 'postmaster.pid'), { force: true });
    const settings = [
      `port=${port}`,
      'listen_addresses=127.0.0.1',
      'unix_socket_directories=',
      `cluster_name=${clusterName(home)}`,
      'log_checkpoints=off',
      'max_connections=300',
      `fsync=${durable}`,
    ];
    const options = settings.map((setting) => `-c ${setting}`).join(' ');
    const log = path.join(programs.home, 'postgres.log');
    await control('start', '--timeout=600', `--log=${log}`, '-o', options);
    return urlOf(home, port);
  }

  async function launchOnUsualPort(): Promise<string> {
    const port = await freePort(Number(readText(home, 'port'))).catch(() => freePort(0));
    await writeFile(path.join(home, 'port'), `${port}`);
    return launch(port);
  }

  function explain(error: Error): never {
    const lastLines = readText(home, 'postgres.log').trim().split('\n').slice(-4).join('\n');
    throw new InputError(
      'POSTGRES_FAILED',
      `PostgreSQL did not start in ${home}. Mend what it reports, or set DATABASE_URL to a ` +
        `server of your own.\n${error.message}\n${lastLines}`.trimEnd(),
    );
  }

  const url = (await findEmbeddedPostgres(home)) ?? (await launchOnUsualPort().catch(explain));
  const port = Number(new URL(url).port);
  const stopWatching = onRestart && keepAlive(port, () => launch(port).catch(explain), onRestart);
  return {
    url,
    async stop() {
      await stopWatching?.();
      await control('stop', '--mode=fast');
    },
  };
}
