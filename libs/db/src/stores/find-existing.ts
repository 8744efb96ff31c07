import type { Series, Timed } from '@qanat/hydro';
import type { Queries } from '../database.js';
import type * as Row from '../generated/client.js';
import { loadSeriesValues } from './series-store.js';

export type Changes = Record<'added' | 'changed' | 'removed' | 'unchanged', number>;

/** Counts what `next` adds to `previous`, changes in it and drops from it. */
export type Compare<Found extends Changes = Changes> = (previous: Timed, next: Timed) => Found;

export interface Existing<Found extends Changes = Changes> {
  series: Row.Series;
  version: number;
  changes: Found;
}

export const sourceKeyOf = (series: Pick<Series, 'name'>) => series.name.toLowerCase();

/** Such a name says where a series was measured, and nothing of what. */
export const bearsStationCode = ({ name, station }: Series) => name === station?.id;

export const isUnchanged = ({ changes }: Existing) =>
  changes.added + changes.changed + changes.removed === 0;

/** Two rain gauges agree on most days, since most days are dry: only other values tell. */
function mostlyAgree(stored: Timed, incoming: Timed, compare: Compare): boolean {
  const values = incoming.values.map((value) => value || NaN);
  const { changed, unchanged } = compare(stored, { ...incoming, values });
  return unchanged > changed;
}

const differ = (a?: string | null, b?: string | null) => a != null && b != null && a !== b;

/**
 * Finds the stored series that each series of one file is a new version of, and gives none twice.
 * A name is too little to go by, as the files of two rivers both call their column "discharge":
 * the station must be the same too, or most of the values that the two share.
 */
export async function createMatcher<Found extends Changes>(
  db: Queries,
  projectId: string,
  compare: Compare<Found>,
) {
  const all = await db.series.findMany({
    where: { projectId, origin: 'observed' },
    include: {
      station: true,
      versions: { omit: { filled: true }, orderBy: { number: 'desc' }, take: 1 },
    },
    orderBy: { id: 'desc' },
  });
  const index = new Map<string, typeof all>();
  const listed = (...key: (string | null)[]) => index.get(JSON.stringify(key)) ?? [];
  for (const series of all) {
    for (const key of [
      [series.sourceKey],
      [series.sourceKey, series.station?.code.toLowerCase() ?? null],
    ]) {
      const list = listed(...key);
      list.push(series);
      index.set(JSON.stringify(key), list);
    }
  }
  const claimed = new Set<string>();

  async function search(incoming: Series): Promise<Existing<Found> | null> {
    const [key, code] = [sourceKeyOf(incoming), incoming.station?.id.toLowerCase()];
    const candidates =
      code === undefined ? listed(key) : [...listed(key, code), ...listed(key, null)];
    let sameStation: Existing<Found> | null = null;
    for (const series of candidates) {
      const [version] = series.versions;
      if (claimed.has(series.id)) continue;
      if (version.step !== incoming.step || version.calendar !== incoming.calendar) continue;
      if (differ(series.variable, incoming.variable) || differ(series.unit, incoming.unit))
        continue;
      const stored = await loadSeriesValues(db, version);
      const existing = { series, version: version.number, changes: compare(stored, incoming) };
      if (isUnchanged(existing) || mostlyAgree(stored, incoming, compare)) return existing;
      const measuresSame =
        !bearsStationCode(incoming) ||
        (series.variable !== null && series.variable === incoming.variable);
      if (code !== undefined && series.station && measuresSame) sameStation ??= existing;
    }
    return sameStation;
  }

  return {
    /** The source keys that could match. */
    keys: [...new Set(all.map(({ sourceKey }) => sourceKey))],
    async match(incoming: Series) {
      const existing = await search(incoming);
      if (existing) claimed.add(existing.series.id);
      return existing;
    },
  };
}
