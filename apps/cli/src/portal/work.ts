import { migrate } from '@qanat/db';
import { startWorker } from '@qanat/worker';
import { version } from '../version.js';
import { checkAddress, checkRedis } from './checks.js';
import { findDatabase } from './find-database.js';
import { serveHealth } from './health-server.js';
import { runUntilStopped } from './lifecycle.js';
import { readSettings, type Flags } from './settings.js';

export async function work(flags: Flags): Promise<void> {
  const settings = readSettings(flags);
  const { host, healthPort } = settings;
  const databaseUrl = await findDatabase(settings);
  await checkRedis(settings);
  if (healthPort) await checkAddress({ ...settings, port: healthPort }, 'QANAT_HEALTH_PORT');

  await runUntilStopped(settings, async ({ logger, onStop }) => {
    await migrate(databaseUrl);
    const worker = await startWorker({ ...settings, databaseUrl, version }, logger);
    onStop(worker.stop);
    if (healthPort) onStop(await serveHealth(host, healthPort, worker.check));
    console.log('The worker is waiting for runs. Press Ctrl-C to stop it.');
  });
}
