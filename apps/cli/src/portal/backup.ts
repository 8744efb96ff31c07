import {
  checkBackup,
  createBackup,
  findEmbeddedPostgres,
  restoreBackup,
  startEmbeddedPostgres,
} from '@qanat/db';
import { InputError } from '@qanat/stats';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { fileErrorCause } from '../file-errors.js';
import { claimDataFolder, postgresFolder } from './data-folder.js';
import { readSettings, type Flags, type Settings } from './settings.js';

type Work = (databaseUrl: string) => Promise<void>;

/** Runs the embedded database for `work` alone, with every portal kept out. */
async function withOwnDatabase({ dataDir, postgresBin }: Settings, work: Work): Promise<void> {
  const release = await claimDataFolder(dataDir);
  try {
    const postgres = await startEmbeddedPostgres(postgresFolder(dataDir), {
      programFolder: postgresBin,
    });
    await work(postgres.url).finally(postgres.stop);
  } finally {
    await release();
  }
}

function explain(error: unknown, file: string, cure: string): InputError {
  if (error instanceof InputError) return new InputError(error.code, error.message, { file });
  return new InputError('FILE_UNUSABLE', `${fileErrorCause(error)} ${cure}`, { file });
}

/** Under its own name the file is either whole or absent. It holds password hashes, so it is private. */
async function save(databaseUrl: string, file: string): Promise<void> {
  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(
      createBackup(databaseUrl),
      createWriteStream(partial, { mode: 0o600, flush: true }),
    );
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw error instanceof InputError ? error : explain(error, file, 'Write it somewhere else.');
  }
}

export async function backUp(file: string, flags: Flags & { overwrite?: boolean }): Promise<void> {
  const settings = readSettings(flags);
  const { dataDir, databaseUrl } = settings;
  if (existsSync(file) && !flags.overwrite) {
    const message = 'The file exists. Choose another name, or add --overwrite.';
    throw new InputError('FILE_EXISTS', message, { file });
  }
  const running = databaseUrl ?? (await findEmbeddedPostgres(postgresFolder(dataDir)));
  if (running !== undefined) {
    await save(running, file);
  } else if (existsSync(postgresFolder(dataDir))) {
    await withOwnDatabase(settings, (url) => save(url, file));
  } else {
    const message = `${dataDir} holds no portal. Name its folder with --data-dir, or set DATABASE_URL.`;
    throw new InputError('NO_PORTAL', message);
  }
  console.log(`The backup is in ${file}`);
}

export async function restore(
  file: string,
  flags: Flags & { overwrite?: boolean; check?: boolean },
): Promise<void> {
  const settings = readSettings(flags);
  const { databaseUrl } = settings;
  const rows = await checkBackup(createReadStream(file)).catch((error) => {
    throw explain(error, file, 'Check the name of the backup.');
  });
  console.log(`The backup is whole, and holds ${rows} rows.`);
  if (flags.check) return;

  const work: Work = (url) =>
    restoreBackup(url, createReadStream(file), { overwrite: flags.overwrite });
  await (databaseUrl === undefined ? withOwnDatabase(settings, work) : work(databaseUrl));
  console.log('It is restored. Start the portal to use it.');
}
