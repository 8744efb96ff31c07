import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startEmbeddedPostgres, type EmbeddedPostgres } from './embedded-postgres.js';

/** An empty PostgreSQL that is deleted when it stops. */
export async function startScratchPostgres(): Promise<EmbeddedPostgres> {
  const home = await mkdtemp(path.join(tmpdir(), 'qanat-postgres-'));
  const { url, stop } = await startEmbeddedPostgres(home, { durable: false });
  return { url, stop: () => stop().finally(() => rm(home, { recursive: true })) };
}
