import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient, type Prisma } from './generated/client.js';

/** The Prisma client. It connects at the first query. */
export class Database extends PrismaClient {
  constructor(connectionString: string) {
    super({
      adapter: new PrismaPg({ connectionString, max: 10, connectionTimeoutMillis: 30_000 }),
      // A large import is one transaction.
      transactionOptions: { maxWait: 30_000, timeout: 15 * 60_000 },
    });
  }
}

/** The client, inside a transaction or not. */
export type Queries = Prisma.TransactionClient;

/** Plain data, typed as a JSON column takes it. Keys that hold `undefined` are dropped. */
export function toJson(data: object): Prisma.InputJsonValue {
  return JSON.parse(JSON.stringify(data));
}

/** Waits until no other transaction holds the lock called `name`, then holds it until commit. */
export async function lockUntilCommit(transaction: Queries, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
