import { InputError } from '@qanat/stats';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { lock } from 'proper-lockfile';

/** A living portal touches its lock every second, so the lock of a killed one soon goes stale. */
const timing = {
  update: 1000,
  stale: 5000,
  retries: { retries: 28, factor: 1, minTimeout: 250 },
};

export const postgresFolder = (dataDir: string) => path.join(dataDir, 'postgres');

function explain(dataDir: string, error: NodeJS.ErrnoException): InputError {
  if (error.code === 'ELOCKED') {
    return new InputError(
      'DATA_FOLDER_IN_USE',
      `Another portal is using ${dataDir}. Stop it, or choose another folder with --data-dir.`,
    );
  }
  return new InputError(
    'DATA_FOLDER_UNUSABLE',
    `${dataDir} cannot be the data folder (${error.message}). Choose another with --data-dir.`,
  );
}

/** The database now belongs to the portal that took the lock, so it is left running. */
function abandon(dataDir: string): never {
  console.error(`This portal has lost its lock on ${dataDir}, and stops. Start it again.`);
  process.exit(1);
}

/** Makes the folder if need be, and keeps other portals out of it. Returns the release. */
export async function claimDataFolder(dataDir: string): Promise<() => Promise<void>> {
  try {
    await mkdir(dataDir, { recursive: true });
    return await lock(dataDir, {
      ...timing,
      lockfilePath: path.join(dataDir, 'portal.lock'),
      onCompromised: () => abandon(dataDir),
    });
  } catch (error) {
    throw explain(dataDir, error as NodeJS.ErrnoException);
  }
}
