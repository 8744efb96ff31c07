import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { findDrift } from '../migrations/find-drift.js';
import { prismaFolder } from '../migrations/prisma-folder.js';

const [name = ''] = process.argv.slice(2);
if (!/^[a-z][a-z0-9_-]*$/.test(name)) {
  console.error('Name the migration in lower case: npm run db:migration -- add_comments');
  process.exit(2);
}

const sql = await findDrift();
if (sql === null) {
  console.log('The migrations match the schema already.');
} else {
  const stamp = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const file = path.join(prismaFolder(), 'migrations', `${stamp}_${name}`, 'migration.sql');
  await mkdir(path.dirname(file));
  await writeFile(file, `${sql.trim()}\n`);
  console.log(`Wrote ${path.relative('.', file)}. Read it before you commit it.`);
}
