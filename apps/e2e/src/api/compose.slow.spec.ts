import { afterAll, expect, it } from '@jest/globals';
import { Database, startScratchPostgres } from '@qanat/db';
import { describeWith, redisServerPath, repositoryRoot } from '@qanat/testing';
import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import { parse } from 'yaml';
import { createEnsembleProject, freePort, installGate, launch } from '../testing/index.js';
import { launchQanat, signUp, temporaryFolder, waitForRun } from '../testing/index.js';

const read = (file) => readFileSync(path.join(repositoryRoot, file), 'utf8');
const dockerfile = read('Dockerfile');
const imageSettings = Object.fromEntries(
  dockerfile
    .match(/^ENV (.*)/m)[1]
    .split(' ')
    .map((pair) => pair.split('=')),
);
const [, ...healthCheck] = JSON.parse(dockerfile.match(/^ +CMD (.*)/m)[1]);

/** The services, with variables filled in as Compose fills them. */
function servicesWith(variables) {
  const filled = read('docker-compose.yml').replace(
    /\$\{(\w+):([-?])([^}]*)\}/g,
    (_, name, kind, rest) => {
      if (kind === '?' && !variables[name]) throw new Error(`${name} is required`);
      return variables[name] ?? (rest || "''");
    },
  );
  return parse(filled, { merge: true }).services;
}

it('has no default password, and does not run as root', () => {
  expect(() => servicesWith({ REDIS_PASSWORD: 'x' })).toThrow('POSTGRES_PASSWORD');
  expect(() => servicesWith({ POSTGRES_PASSWORD: 'x' })).toThrow('REDIS_PASSWORD');
  expect(dockerfile.match(/^USER .*/gm)).toEqual(['USER node']);
});

describeWith('redis', "docker-compose.yml's services as plain processes", () => {
  const cleanUps = [];
  afterAll(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });

  it('start together on an empty database, turn healthy, share a run and stop', async () => {
    const postgres = await startScratchPostgres();
    const folder = await temporaryFolder();
    cleanUps.push(postgres.stop, () => rm(folder, { recursive: true }));
    const administrator = new Database(postgres.url);
    await administrator.$executeRaw`CREATE DATABASE qanat`;
    await administrator.$disconnect();

    const { password, host } = new URL(postgres.url);
    const secrets = { POSTGRES_PASSWORD: password, REDIS_PASSWORD: 'password-of-redis' };
    const services = servicesWith({ ...secrets, QANAT_LONG_RUN_SECONDS: '0', QANAT_THREADS: '1' });
    const redisPort = await freePort();
    const place = ['--bind', '127.0.0.1', '--port', `${redisPort}`, '--dir', folder];
    const redis = launch(redisServerPath, [...services.redis.command.slice(1), ...place]);
    cleanUps.push(() => redis.signal('SIGKILL'));
    await redis.prints(/Ready to accept connections/);

    // Only the addresses differ from those of the containers.
    async function start({ command, environment }) {
      const port = `${await freePort()}`;
      const env = {
        ...imageSettings,
        ...environment,
        ...{ HOST: '127.0.0.1', PORT: port, QANAT_HEALTH_PORT: port },
        DATABASE_URL: environment.DATABASE_URL.replace('postgres:5432', host),
        REDIS_URL: environment.REDIS_URL.replace('redis:6379', `127.0.0.1:${redisPort}`),
      };
      const check = () => launch(process.execPath, healthCheck, env).exited;
      const service = launchQanat(command, env);
      cleanUps.push(() => service.signal('SIGKILL'));
      await service.prints(/Press Ctrl-C/);
      expect(await check()).toBe(0);
      return { ...service, env, check, url: `http://127.0.0.1:${port}` };
    }
    const workers = Array(services.worker.deploy.replicas).fill(services.worker);
    const started = await Promise.all([services.portal, ...workers].map(start));
    const [portal] = started;

    const db = new Database(portal.env.DATABASE_URL);
    cleanUps.push(() => db.$disconnect());
    const gate = await installGate(db);
    const owner = await signUp(portal);
    const { project, ensemble } = await createEnsembleProject(owner);
    await gate.close('parts');
    const { id } = await owner.post(`${project}/runs`, ensemble);
    await gate.holds(2);
    await gate.open();
    expect(await waitForRun(owner, project, id)).toMatchObject({ status: 'succeeded' });

    expect(await Promise.all(started.map(({ signal }) => signal('SIGTERM')))).toEqual([0, 0, 0]);
    expect(await portal.check()).toBe(1);
    const logs = started.map(({ output }) => output()).join('');
    for (const secret of Object.values(secrets)) expect(logs).not.toContain(secret);
  });
});
