import { Database, findEmbeddedPostgres } from '@qanat/db';
import path from 'node:path';
import type { Portal } from '../../testing/index.js';

/** Works on a portal's database behind its back, as the passing of time would. */
export async function inDatabase<Result>(portal: Portal, work: (db: Database) => Promise<Result>) {
  const db = new Database(`${await findEmbeddedPostgres(path.join(portal.dataDir, 'postgres'))}`);
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000);
