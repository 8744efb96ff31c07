import {
  summariseSeries,
  yearStretches,
  type Calendar,
  type Series,
  type Step,
  type Timed,
  type Variable,
} from '@qanat/hydro';
import { toJson, type Queries } from '../database.js';
import type * as Row from '../generated/client.js';
import { packNumbers, unpackNumbers } from './packing.js';

/** What a series is, apart from its name and values. */
export type SeriesLabels = Pick<Series, 'variable' | 'unit' | 'station'>;

/** A version without its list of filled values, which may be long. */
export type StoredVersion = Omit<Row.SeriesVersion, 'filled'>;

type BlockRange = Pick<Row.SeriesVersion, 'seriesId' | 'number' | 'firstYear' | 'lastYear'>;

/** For each year, the newest block stored up to that version. */
function readBlocks(db: Queries, { seriesId, number, firstYear, lastYear }: BlockRange) {
  return db.$queryRaw<{ year: number; values: Uint8Array }[]>`
    SELECT DISTINCT ON (year) year, "values" FROM "SeriesBlock"
    WHERE "seriesId" = ${seriesId}::uuid AND version <= ${number}
      AND year BETWEEN ${firstYear} AND ${lastYear}
    ORDER BY year, version DESC`;
}

export async function loadSeriesValues(db: Queries, version: StoredVersion): Promise<Timed> {
  const blocks = await readBlocks(db, version);
  return {
    start: version.start,
    step: version.step as Step,
    calendar: version.calendar as Calendar,
    values: unpackNumbers(Buffer.concat(blocks.map((block) => block.values))),
  };
}

/** Stores `record` as a new version and returns its id. Only years that differ take up space. */
export async function saveSeriesVersion(
  transaction: Queries,
  version: Pick<Row.SeriesVersion, 'seriesId' | 'number' | 'importId'> & { filled?: number[] },
  record: Timed,
): Promise<string> {
  const { seriesId, number } = version;
  const { start, step, calendar, values } = record;
  const years = yearStretches(record);
  const range = { firstYear: years[0].year, lastYear: years[years.length - 1].year };

  const earlier = number > 1 ? await readBlocks(transaction, { ...version, ...range }) : [];
  const stored = new Map(earlier.map((block) => [block.year, block.values]));
  const blocks = years
    .map(({ year, from, to }) => ({ year, values: packNumbers(values.subarray(from, to)) }))
    .filter((block) => Buffer.compare(block.values, stored.get(block.year) ?? Buffer.of()) !== 0);

  const summary = toJson(summariseSeries(record));
  const { id } = await transaction.seriesVersion.create({
    data: { ...version, ...range, start, step, calendar, summary },
    select: { id: true },
  });
  // One parameter that the database cuts up is several times quicker than one for each year.
  await transaction.$executeRaw`
    INSERT INTO "SeriesBlock" ("seriesId", year, version, "values")
    SELECT ${seriesId}::uuid, year, ${number}::int, substring(
      ${Buffer.concat(blocks.map((block) => block.values))}::bytea
      FROM (sum(size) OVER (ORDER BY year) - size + 1)::int FOR size)
    FROM unnest(
      ${blocks.map((block) => block.year)}::int[],
      ${blocks.map((block) => block.values.length)}::int[]) AS block(year, size)`;
  return id;
}

export function seriesLabels(series: Row.Series & { station: Row.Station | null }): SeriesLabels {
  const labels = { variable: series.variable as Variable | null, unit: series.unit };
  if (!series.station) return labels;
  const { code, name, latitude, longitude, elevation } = series.station;
  return { ...labels, station: { id: code, name, latitude, longitude, elevation } };
}
