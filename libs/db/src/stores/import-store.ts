import type { EventTable, Series, Station } from '@qanat/hydro';
import type { Warning } from '@qanat/stats';
import type { Queries } from '../database.js';
import type { Prisma } from '../generated/client.js';
import { saveEventSet } from './event-store.js';
import { storeRecords, type Destination, type StoredRecord } from './record-store.js';

/** What an import stored. */
export interface ImportOutcome {
  series: StoredRecord[];
  eventSetId: string | null;
  stationCount: number;
  warnings: Warning[];
}

interface Contents {
  series: Series[];
  events: EventTable | null;
  stations: Station[];
  warnings: Warning[];
}

/** Stores all that a file holds. */
export async function storeContents(
  transaction: Queries,
  destination: Destination & Required<Pick<Destination, 'file'>>,
  contents: Contents,
): Promise<ImportOutcome> {
  const { projectId, file } = destination;
  const { events: table, stations, warnings } = contents;
  return {
    series: await storeRecords(transaction, destination, contents),
    eventSetId: table && (await saveEventSet(transaction, { projectId, table, importId: file.id })),
    stationCount: stations.length,
    warnings,
  };
}

/** The change that ends an import and keeps nothing of its file. */
export const discardedImport = (status: 'failed' | 'cancelled') =>
  ({
    status,
    progressLabel: null,
    content: new Uint8Array(),
  }) satisfies Prisma.ImportUpdateManyMutationInput;
