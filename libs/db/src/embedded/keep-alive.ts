import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const WATCH_MS = 2000;

/** The loopback port `wanted`, or any if that is 0. Rejects if it is taken. */
export async function freePort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Only a refusal counts: a server that is slow, or recovering, must be left alone. */
async function isDead(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(WATCH_MS) });
    return false;
  } catch (error) {
    return Object(error).code === 'ECONNREFUSED';
  } finally {
    socket.destroy();
  }
}

/** Calls `restart` whenever nothing listens on the port. Returns what ends the watch. */
export function keepAlive(
  port: number,
  restart: () => Promise<unknown>,
  onRestart: (failure?: unknown) => void,
): () => Promise<void> {
  const ending = new AbortController();
  async function watch() {
    while (await sleep(WATCH_MS, true, { signal: ending.signal }).catch(() => false)) {
      if (await isDead(port)) await restart().then(() => onRestart(), onRestart);
    }
  }
  const watching = watch();
  return () => {
    ending.abort();
    return watching;
  };
}
