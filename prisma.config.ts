import { defineConfig } from 'prisma/config';

// `prisma generate` insists on finding the native schema engine, a download from outside npm,
// although it never runs it. Migrations are made and applied by libs/db instead.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
process.env.CHECKPOINT_DISABLE ??= '1';

export default defineConfig({
  schema: 'prisma/schema.prisma',
  migrations: { path: 'prisma/migrations' },
});
