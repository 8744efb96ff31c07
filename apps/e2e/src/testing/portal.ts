import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { launchQanat, startRedis, type Environment } from './processes.js';

export interface PortalOptions {
  /** Serves the web app too, which must have been built. */
  web?: boolean;
  /** False leaves runs waiting for `startWorker`. */
  worker?: boolean;
  /** Puts the queue on a Redis of its own. */
  redis?: boolean;
  env?: Environment;
  /** By default a temporary folder, which `stop` deletes. */
  dataDir?: string;
}

export type Portal = Awaited<ReturnType<typeof startPortal>>;

export const temporaryFolder = () => mkdtemp(path.join(tmpdir(), 'qanat-test-'));

/** The real `qanat serve`, as last built, on a free loopback port. */
export async function startPortal(options: PortalOptions = {}) {
  const dataDir = options.dataDir ?? (await temporaryFolder());
  let redis = options.redis ? await startRedis() : undefined;
  const env = { QANAT_DATA_DIR: dataDir, REDIS_URL: redis?.url, ...options.env };
  const parts = [!options.web && '--no-web', options.worker === false && '--no-worker'];
  const flags = parts.filter((flag) => flag !== false);
  const workers: ReturnType<typeof launchQanat>[] = [];

  let server = launchQanat(['serve', '--port', '0', ...flags], env);
  const ready = () => server.prints(/running at (http:\S+:(\d+))\s/);

  async function stop() {
    await Promise.all(workers.map((worker) => worker.signal('SIGTERM')));
    await server.signal('SIGTERM');
    await redis?.stop();
    if (!options.dataDir) await rm(dataDir, { recursive: true, force: true });
  }

  const [, url, port] = await ready().catch(async (error) => {
    await stop();
    throw error;
  });
  return {
    url,
    dataDir,
    stop,
    output: () => server.output(),
    /** Signals the portal's own process only. Resolves to its exit code. */
    signal: (signal: NodeJS.Signals) => server.signal(signal),
    /** After `signal`: starts it again on the same folder and port. */
    async restart() {
      server = launchQanat(['serve', '--port', port, ...flags], env);
      await ready();
    },
    /** Kills its Redis, and starts an empty one on the same port. */
    async restartRedis() {
      await redis?.stop();
      redis = await startRedis(redis?.port);
    },
    async startWorker(settings: Environment = {}) {
      const worker = launchQanat(['worker'], { ...env, ...settings });
      workers.push(worker);
      await worker.prints(/waiting for runs/);
      return worker;
    },
  };
}
