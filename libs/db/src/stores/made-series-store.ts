import { clockOf, type Series, type Timed } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { createHash } from 'node:crypto';
import type { Queries } from '../database.js';
import type * as Row from '../generated/client.js';
import { sourceKeyOf } from './find-existing.js';
import { lockRecords, type StoredRecord } from './record-store.js';
import { findRunSources, type InputPlace, type RunSource } from './run-store.js';
import { createNamer } from './series-names.js';
import { loadSeriesValues, saveSeriesVersion } from './series-store.js';
import { saveStations } from './station-store.js';

interface Made {
  series: Series;
  origin: 'derived' | 'synthetic';
  source?: InputPlace;
  /** Makes it a new version of `source`, in which the values at these indices are estimates. */
  filled?: number[];
}

function fingerprint({ start, step, calendar, values }: Timed): string {
  // NaN has many bit patterns.
  const canonical = values.map((value) => (Number.isNaN(value) ? Infinity : value));
  return createHash('sha256')
    .update(`${start} ${step} ${calendar}`)
    .update(canonical)
    .digest('hex');
}

/** Adds a version, unless the newest, or one that this run has made before, holds these values. */
async function addVersion(
  transaction: Queries,
  runId: string,
  { id: seriesId, name }: Row.Series,
  record: Timed,
  filled: number[] = [],
): Promise<StoredRecord> {
  const versions = await transaction.seriesVersion.findMany({
    where: { seriesId },
    omit: { filled: true },
    include: { madeBy: { where: { runId } } },
    orderBy: { number: 'desc' },
  });
  const link = (seriesVersionId: string) =>
    transaction.runSeries.createMany({ data: { runId, seriesVersionId }, skipDuplicates: true });

  for (const version of versions.filter(({ madeBy }, index) => index === 0 || madeBy.length > 0)) {
    if (fingerprint(await loadSeriesValues(transaction, version)) !== fingerprint(record)) continue;
    if (version.importId === null) await link(version.id);
    return { id: seriesId, name, version: version.number, outcome: 'unchanged' };
  }
  const number = (versions.at(0)?.number ?? 0) + 1;
  await link(
    await saveSeriesVersion(transaction, { seriesId, number, importId: null, filled }, record),
  );
  return { id: seriesId, name, version: number, outcome: number > 1 ? 'updated' : 'created' };
}

/** The indices of the estimates in the filled record: this run's, and those that it read. */
async function markFilled(transaction: Queries, source: RunSource, { series, filled = [] }: Made) {
  const { seriesId, number, step, calendar } = source;
  const { name } = source.series;
  if (step !== series.step || calendar !== series.calendar) {
    throw new InputError(
      'OTHER_STEP',
      `The estimates are at another step than "${name}", so they cannot fill its gaps. Run the study at the record's own step.`,
    );
  }
  const later = { seriesId, number: { gt: number }, importId: { not: null } };
  if (await transaction.seriesVersion.count({ where: later })) {
    throw new InputError(
      'RECORD_CHANGED',
      `"${name}" has been imported again since this run read it. Run the study on its newest version, and fill the gaps from there.`,
    );
  }
  const read = await transaction.seriesVersion.findUniqueOrThrow({ where: { id: source.id } });
  const shift = clockOf(series).indexAt(clockOf({ ...series, start: read.start }).timeAt(0));
  return [...new Set([...filled, ...read.filled.map((index) => index + shift)])].sort(
    (a, b) => a - b,
  );
}

/**
 * Stores series that a run made; doing so again changes nothing. A series derived anew from one
 * source is a new version of the earlier, while each draw of a synthetic one stands alone.
 */
export async function saveMadeSeries(
  transaction: Queries,
  { id: runId, projectId }: Pick<Row.Run, 'id' | 'projectId'>,
  all: Made[],
): Promise<StoredRecord[]> {
  if (all.length === 0) return [];
  await lockRecords(transaction, projectId);
  const sourceAt = await findRunSources(transaction, runId);
  const stations = all.flatMap(({ series }) => series.station ?? []);
  const stationIdOf = await saveStations(transaction, projectId, stations, { update: false });
  const chooseName = await createNamer(transaction, projectId);

  async function fill(made: Made, source: RunSource | undefined) {
    if (!source) {
      const message = `"${made.series.name}" has been deleted. Import it again and start a new run.`;
      throw new InputError('INPUT_DELETED', message);
    }
    const filled = await markFilled(transaction, source, made);
    return addVersion(transaction, runId, source.series, made.series, filled);
  }

  async function add({ series, origin: stated }: Made, source: RunSource | undefined) {
    const { variable, unit, station, step } = series;
    const origin = source?.series.origin === 'synthetic' ? 'synthetic' : stated;
    const stationId = station ? stationIdOf(station.id) : source?.series.stationId;
    const lineage =
      stated === 'derived' && source ? `${source.seriesId} ${step}` : fingerprint(series);
    const sourceKey = `${origin} ${lineage} ${sourceKeyOf(series)}`;
    const row =
      (await transaction.series.findFirst({ where: { projectId, sourceKey } })) ??
      (await transaction.series.create({
        data: {
          ...{ projectId, stationId, sourceKey, variable, unit, origin },
          name: chooseName(series, station?.name ?? source?.series.station?.name),
        },
      }));
    return addVersion(transaction, runId, row, series);
  }

  const stored: StoredRecord[] = [];
  for (const made of all) {
    stored.push(await (made.filled ? fill : add)(made, made.source && sourceAt(made.source)));
  }
  return stored;
}
