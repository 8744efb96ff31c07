import { InputError } from '@qanat/stats';
import pg from 'pg';

/** A connection of its own, outside Prisma's pool. */
export async function connect(connectionString: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 15_000 });
  // A lost connection also fails the query in hand, which is where it is dealt with.
  client.on('error', () => {});
  await client.connect().catch((error: NodeJS.ErrnoException) => {
    throw new InputError(
      'DATABASE_UNREACHABLE',
      `PostgreSQL at ${client.host}:${client.port} cannot be used (${error.message || error.code}). ` +
        'Check that it is running and that DATABASE_URL is right.',
    );
  });
  return client;
}
