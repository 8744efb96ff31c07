export * from './archive/backup.js';
export * from './archive/project-archive.js';
export * from './database.js';
export * from './embedded/embedded-postgres.js';
export * from './embedded/scratch-postgres.js';
export {
  DeliveryStatus,
  InputKind,
  Prisma,
  Role,
  RunStatus,
  SeriesOrigin,
} from './generated/client.js';
export type * as Row from './generated/client.js';
export { migrate } from './migrations/migrate.js';
export * from './stores/index.js';
