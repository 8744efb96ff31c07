import { findEmbeddedPostgres } from '@qanat/db';
import { InputError } from '@qanat/stats';
import { postgresFolder } from './data-folder.js';
import type { Settings } from './settings.js';

/** The address of the database that the settings name, or else of a running portal's own. */
export async function findDatabase(settings: Settings): Promise<string> {
  const { dataDir } = settings;
  const databaseUrl = settings.databaseUrl ?? (await findEmbeddedPostgres(postgresFolder(dataDir)));
  if (databaseUrl === undefined) {
    const message = `No portal is running on ${dataDir}. Start \`qanat serve\`, or set DATABASE_URL.`;
    throw new InputError('DATABASE_UNREACHABLE', message);
  }
  return databaseUrl;
}
