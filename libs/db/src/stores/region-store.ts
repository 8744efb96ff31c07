import { stepsPerYear, type Calendar, type Outline, type Series } from '@qanat/hydro';
import type { Step } from '@qanat/hydro';
import { FEWEST_DROUGHT_YEARS, type SeriesSummary } from '@qanat/hydro';
import type { FeatureCollection, MultiPolygon } from 'geojson';
import { createHash } from 'node:crypto';
import { toJson, type Queries } from '../database.js';
import { Prisma } from '../generated/client.js';
import type * as Row from '../generated/client.js';
import { loadSeriesValues, seriesLabels } from './series-store.js';

type Shapes = Omit<Outline, 'name'>;
type Districts = FeatureCollection<MultiPolygon, { name: string }>;

/** The `outline` and `districts` of a region's row. */
export function outlineColumns(shapes: Shapes | null) {
  if (!shapes) return { outline: Prisma.DbNull, districts: Prisma.DbNull };
  const geometryOf = ({ polygons }: Pick<Shapes, 'polygons'>): MultiPolygon => ({
    type: 'MultiPolygon',
    coordinates: polygons,
  });
  const districts: Districts = {
    type: 'FeatureCollection',
    features: shapes.districts.map((district) => ({
      type: 'Feature',
      properties: { name: district.name },
      geometry: geometryOf(district),
    })),
  };
  return { outline: toJson(geometryOf(shapes)), districts: toJson(districts) };
}

export function outlineOf(region: Pick<Row.Region, 'outline' | 'districts'>): Shapes | undefined {
  const outline = region.outline as MultiPolygon | null;
  const features = (region.districts as Districts | null)?.features ?? [];
  const districts = features.map(({ properties, geometry }) => ({
    name: properties.name,
    polygons: geometry.coordinates,
  }));
  return outline ? { polygons: outline.coordinates, districts } : undefined;
}

/** A record of a region's station, in its newest version. */
export interface RegionRecord {
  series: Row.Series & { station: Row.Station };
  version: Row.SeriesVersion;
}

/** Whether its values can be totalled by the months of `calendar`. */
export function fitsCalendar({ version }: RegionRecord, calendar: Calendar): boolean {
  return version.step === 'month' ? version.calendar === calendar : version.step !== 'year';
}

/** Sorts as text: first by being usable, then by being long enough, then by ending late. */
function meritOf(record: RegionRecord, calendar: Calendar): string {
  const { step, summary } = record.version;
  const { last, count } = summary as unknown as SeriesSummary;
  const isLong = count >= FEWEST_DROUGHT_YEARS * stepsPerYear(step as Step);
  return [Number(fitsCalendar(record, calendar)), Number(isLong), last?.slice(0, 7)].join();
}

/**
 * For each station of a region and each of `variables`, the record that serves a bulletin best.
 * Synthetic records never count. `unrecorded` are the stations that lack the first variable.
 */
export async function findRegionRecords(
  db: Queries,
  { regionId, calendar }: { regionId: string; calendar: Calendar },
  variables: readonly string[],
) {
  const stations = await db.station.findMany({
    where: { regions: { some: { regionId } } },
    orderBy: { code: 'asc' },
    include: {
      series: {
        where: { variable: { in: [...variables] }, origin: { not: 'synthetic' } },
        orderBy: { id: 'asc' },
      },
    },
  });
  const ids = stations.flatMap(({ series }) => series.map(({ id }) => id));
  const versions = await db.$queryRaw<Row.SeriesVersion[]>`
    SELECT newest.* FROM unnest(${ids}::uuid[]) AS wanted(id), LATERAL (
      SELECT * FROM "SeriesVersion" WHERE "seriesId" = wanted.id ORDER BY number DESC LIMIT 1
    ) AS newest`;
  const newest = new Map(versions.map((version) => [version.seriesId, version]));

  const records = stations.flatMap(({ series: all, ...station }) =>
    variables.flatMap((variable) =>
      all
        .flatMap((series): RegionRecord[] => {
          const version = series.variable === variable && newest.get(series.id);
          return version ? [{ series: { ...series, station }, version }] : [];
        })
        .sort((a, b) => meritOf(b, calendar).localeCompare(meritOf(a, calendar)))
        .slice(0, 1),
    ),
  );
  const unrecorded = stations.filter(({ series }) =>
    series.every(({ variable }) => variable !== variables[0]),
  );
  const versionsKey = createHash('sha256')
    .update(records.map(({ version }) => version.id).join())
    .digest('hex');
  return { records, unrecorded: unrecorded.map(({ name }) => name), versionsKey };
}

export async function loadRegionSeries(db: Queries, records: RegionRecord[]): Promise<Series[]> {
  const loaded: Series[] = [];
  for (const { series, version } of records) {
    const values = await loadSeriesValues(db, version);
    loaded.push({ kind: 'series', name: series.name, ...seriesLabels(series), ...values });
  }
  return loaded;
}
