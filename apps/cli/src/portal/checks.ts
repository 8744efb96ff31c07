import { pingRedis } from '@qanat/queue';
import { InputError } from '@qanat/stats';
import { once } from 'node:events';
import { createServer } from 'node:net';
import type { Settings } from './settings.js';

/** Tries the address first, so that a busy port is reported before anything has been started. */
export async function checkAddress({ host, port }: Settings, setting = '--port'): Promise<void> {
  const server = createServer().listen(port, host);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'EADDRINUSE') {
      const message = `Port ${port} is in use. Stop what is using it, or choose another with ${setting}.`;
      throw new InputError('PORT_IN_USE', message);
    }
    const message = `Cannot listen on ${host}, port ${port} (${error.code}). Change HOST or ${setting}.`;
    throw new InputError('CANNOT_LISTEN', message);
  });
  await once(server.close(), 'close');
}

export async function checkRedis({ redisUrl }: Settings): Promise<void> {
  if (redisUrl === undefined) return;
  await pingRedis(redisUrl).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      'REDIS_UNREACHABLE',
      `Redis at ${new URL(redisUrl).host} cannot be used (${error.message || error.code}). ` +
        'Start it, or unset REDIS_URL to keep the queue in PostgreSQL.',
    );
  });
}
