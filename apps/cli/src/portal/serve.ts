import { startApi } from '@qanat/api';
import { migrate, startEmbeddedPostgres } from '@qanat/db';
import { startWorker } from '@qanat/worker';
import { isIPv6 } from 'node:net';
import { fileURLToPath } from 'node:url';
import { version } from '../version.js';
import { checkAddress, checkRedis } from './checks.js';
import { claimDataFolder, postgresFolder } from './data-folder.js';
import { runUntilStopped, type Lifecycle } from './lifecycle.js';
import { readSettings, type Flags, type Settings } from './settings.js';

interface Parts {
  web: boolean;
  worker: boolean;
  dev?: boolean;
}

const webFolder = fileURLToPath(new URL('../../../web', import.meta.url));

async function startDatabase(
  { dataDir, postgresBin }: Settings,
  { logger, onStop }: Lifecycle,
): Promise<string> {
  onStop(await claimDataFolder(dataDir));
  const postgres = await startEmbeddedPostgres(postgresFolder(dataDir), {
    programFolder: postgresBin,
    onRestart: (err) =>
      err
        ? logger.error({ err }, 'PostgreSQL has stopped, and could not be started again yet')
        : logger.warn('PostgreSQL had stopped, and was started again'),
  });
  onStop(postgres.stop);
  return postgres.url;
}

function localAddress(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://127.0.0.1:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

export async function serve(flags: Flags, parts: Parts): Promise<void> {
  const settings = readSettings(flags);
  await checkAddress(settings);
  await checkRedis(settings);

  await runUntilStopped(settings, async (lifecycle) => {
    const { logger, onStop } = lifecycle;
    const databaseUrl = settings.databaseUrl ?? (await startDatabase(settings, lifecycle));
    await migrate(databaseUrl);
    if (parts.worker)
      onStop((await startWorker({ ...settings, databaseUrl, version }, logger)).stop);
    const web = parts.web ? { folder: webFolder, dev: parts.dev ?? false } : undefined;
    const api = await startApi({ ...settings, databaseUrl, web }, logger);
    onStop(api.stop);

    console.log(`Qanat is running at ${localAddress(settings.host, api.port)}`);
    if (settings.publicUrl) console.log(`People reach it at ${settings.publicUrl.origin}`);
    if (!settings.databaseUrl) console.log(`Its data is in ${settings.dataDir}`);
    if (api.setUpCode) console.log(`The first account needs this set-up code: ${api.setUpCode}`);
    console.log('Press Ctrl-C to stop it.');
  });
}
