import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { createLogger } from './logger.js';
import type { Settings } from './settings.js';

/** A part that hangs while stopping must not keep the later ones from their turn. */
const PATIENCE_MS = 15_000;

export interface Lifecycle {
  logger: Logger;
  /** Parts stop in the reverse of the order in which they are registered. */
  onStop(stop: () => Promise<void>): void;
}

/** Starts a service, and ends the process in order at Ctrl-C or a request to terminate. */
export async function runUntilStopped(
  { logLevel }: Settings,
  start: (lifecycle: Lifecycle) => Promise<void>,
): Promise<never> {
  const logger = createLogger(logLevel, process.stderr);
  const stops: (() => Promise<void>)[] = [];
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  try {
    await start({ logger, onStop: (stop) => stops.unshift(stop) });
    await signalled;
  } finally {
    for (const stop of stops) {
      const stopped = stop().catch((err) => logger.warn({ err }, 'A part did not stop cleanly'));
      await Promise.race([stopped, sleep(PATIENCE_MS, undefined, { ref: false })]);
    }
  }
  // Next keeps timers and watchers that would hold the process open.
  process.exit(0);
}
