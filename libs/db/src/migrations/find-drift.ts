import path from 'node:path';
import { startScratchPostgres } from '../embedded/scratch-postgres.js';
import { migrate } from './migrate.js';
import { prismaFolder } from './prisma-folder.js';
import { diffAgainstSchema } from './schema-engine.js';

/** The SQL that the migrations lack to arrive at the schema; null if they lack none. */
export async function findDrift(): Promise<string | null> {
  const postgres = await startScratchPostgres();
  try {
    await migrate(postgres.url);
    return await diffAgainstSchema(postgres.url, path.join(prismaFolder(), 'schema.prisma'));
  } finally {
    await postgres.stop();
  }
}
