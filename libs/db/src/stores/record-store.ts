import type { Series, Station } from '@qanat/hydro';
import path from 'node:path';
import { lockUntilCommit, type Queries } from '../database.js';
import {
  bearsStationCode,
  createMatcher,
  isUnchanged,
  sourceKeyOf,
  type Compare,
} from './find-existing.js';
import { createNamer } from './series-names.js';
import { saveSeriesVersion } from './series-store.js';
import { saveStations } from './station-store.js';

export interface StoredRecord {
  id: string;
  name: string;
  version: number;
  outcome: 'created' | 'updated' | 'unchanged';
}

export interface Destination {
  projectId: string;
  /** The file that the records come from, if they come from one. */
  file?: { id: string; fileName: string };
  /** With it, a series that the project has gets a new version; without, one is added beside it. */
  compare?: Compare;
  onProgress?(done: number): void;
}

/** Lets one transaction at a time add to a project's records. */
export const lockRecords = (transaction: Queries, projectId: string) =>
  lockUntilCommit(transaction, `records ${projectId}`);

/** A column that bears its station's code is told from the station's others by its variable. */
function wantedName(series: Series): string {
  const { name, variable } = series;
  const goesByCode = [null, 'precipitation', 'discharge'].includes(variable);
  return bearsStationCode(series) && !goesByCode ? `${name} ${variable}` : name;
}

/** Stores stations and series. The outcomes keep the order of the series. */
export async function storeRecords(
  transaction: Queries,
  { projectId, file, compare, onProgress }: Destination,
  records: { stations: Station[]; series: Series[] },
): Promise<StoredRecord[]> {
  await lockRecords(transaction, projectId);
  const stations = [...records.series.flatMap(({ station }) => station ?? []), ...records.stations];
  const stationIdOf = await saveStations(transaction, projectId, stations, { update: true });
  // A list of stations names each by its column in the record.
  await transaction.$executeRaw`
    UPDATE "Series" SET "stationId" = listed.id::uuid
    FROM unnest(
      ${stations.map(({ id }) => id.toLowerCase())}::text[],
      ${stations.map(({ id }) => stationIdOf(id))}::text[]) AS listed(key, id)
    WHERE "projectId" = ${projectId}::uuid AND "stationId" IS NULL AND "sourceKey" = listed.key`;

  const matcher = compare && (await createMatcher(transaction, projectId, compare));
  const chooseName = await createNamer(transaction, projectId);
  const stem = file && path.parse(file.fileName).name;

  async function store(series: Series): Promise<StoredRecord> {
    const { variable, unit, station } = series;
    const stationId = stationIdOf(station?.id ?? series.name);
    const existing = await matcher?.match(series);
    const source = bearsStationCode(series) ? stem : (station?.name ?? stem);
    const wanted = { variable, name: wantedName(series) };
    const { id, name } = existing
      ? await transaction.series.update({
          where: { id: existing.series.id },
          data: {
            variable: variable ?? undefined,
            unit: unit ?? undefined,
            stationId: existing.series.stationId ?? stationId,
          },
        })
      : await transaction.series.create({
          data: {
            ...{ projectId, stationId, variable, unit, sourceKey: sourceKeyOf(series) },
            name: chooseName(wanted, source),
          },
        });
    if (existing && isUnchanged(existing)) {
      return { id, name, version: existing.version, outcome: 'unchanged' };
    }
    const number = (existing?.version ?? 0) + 1;
    await saveSeriesVersion(
      transaction,
      { seriesId: id, number, importId: file?.id ?? null },
      series,
    );
    return { id, name, version: number, outcome: existing ? 'updated' : 'created' };
  }

  const outcomes: StoredRecord[] = [];
  for (const series of records.series) {
    outcomes.push(await store(series));
    onProgress?.(outcomes.length);
  }
  return outcomes;
}
