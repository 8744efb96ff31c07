import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of the schema and its migrations: above this library, in a checkout or a package. */
export function prismaFolder(from = fileURLToPath(new URL('.', import.meta.url))): string {
  const candidate = path.join(from, 'prisma');
  if (existsSync(path.join(candidate, 'migrations'))) return candidate;
  if (path.dirname(from) === from) throw new Error('The folder prisma/migrations is missing.');
  return prismaFolder(path.dirname(from));
}
