import { Injectable } from '@nestjs/common';
import { Database, loadSeriesValues, seriesLabels, type Row, type StoredVersion } from '@qanat/db';
import { downsample, variables, type Calendar, type Series } from '@qanat/hydro';
import type { SeriesSummary, Variable } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import { found, notFound } from '../http/api-error.js';
import { download } from '../http/responses.js';
import { saveEdit } from '../http/revisions.js';
import { findSeriesVersion } from './find-series-version.js';
import type { SeriesChange, SeriesDetail, StoredSeries, WindowQuery } from './series.schemas.js';
import { Threads } from './threads.js';

type SeriesRow = Row.Series & { station: Row.Station | null };

const newestFirst = { number: 'desc' } as const;

const summaryOf = (version: StoredVersion) => version.summary as unknown as SeriesSummary;

function describe(series: SeriesRow, version: StoredVersion): StoredSeries {
  return {
    ...series,
    variable: seriesLabels(series).variable,
    version: version.number,
    importId: version.importId,
    step: version.step,
    calendar: version.calendar as Calendar,
    summary: summaryOf(version),
    updatedAt: version.createdAt,
  };
}

/** Naming the variable converts nothing, so the values must be in its standard unit already. */
function unitFor(series: Row.Series, variable: Variable): string {
  const { label, unit } = variables[variable];
  if (series.unit === null || series.unit === unit) return unit;
  throw new InputError(
    'WRONG_UNIT',
    `"${series.name}" is in ${series.unit}, and ${label.toLowerCase()} is held in ${unit}. ` +
      'Import the file again, giving its variable and unit.',
    { option: 'variable' },
  );
}

@Injectable()
export class SeriesService {
  constructor(
    private readonly db: Database,
    private readonly threads: Threads,
  ) {}

  async list(projectId: string): Promise<StoredSeries[]> {
    const all = await this.db.series.findMany({
      where: { projectId },
      include: {
        station: true,
        versions: { omit: { filled: true }, orderBy: newestFirst, take: 1 },
      },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
    });
    return all.map((series) => describe(series, series.versions[0]));
  }

  async detail(projectId: string, id: string, number?: number): Promise<SeriesDetail> {
    const { series, version } = await findSeriesVersion(this.db, projectId, id, number);
    const versions = await this.db.seriesVersion.findMany({
      where: { seriesId: id },
      omit: { filled: true },
      include: {
        import: { select: { fileName: true } },
        madeBy: {
          select: { run: { select: { id: true, title: true } } },
          orderBy: { runId: 'asc' },
          take: 1,
        },
      },
      orderBy: newestFirst,
    });
    return {
      ...describe(series, version),
      ...(await this.threads.run('examineSeries', await this.load(series, version))),
      filledCount: version.filled.length,
      versions: versions.map((each) => ({
        ...each,
        fileName: each.import?.fileName ?? null,
        run: each.madeBy.at(0)?.run ?? null,
        summary: summaryOf(each),
      })),
    };
  }

  async envelope(projectId: string, id: string, window: WindowQuery) {
    const { version } = await findSeriesVersion(this.db, projectId, id, window.version);
    const record = await loadSeriesValues(this.db, version);
    if (version.filled.length === 0) return downsample(record, window);
    const values = new Float64Array(record.values.length).fill(NaN);
    for (const index of version.filled) values[index] = record.values[index];
    return { ...downsample(record, window), filled: downsample({ ...record, values }, window) };
  }

  async csv(projectId: string, id: string, number?: number) {
    const { series, version } = await findSeriesVersion(this.db, projectId, id, number);
    const text = await this.threads.run('writeSeriesCsv', {
      series: await this.load(series, version),
      filled: version.filled,
    });
    return download(series.name, 'csv', text);
  }

  async update(projectId: string, id: string, change: SeriesChange): Promise<StoredSeries> {
    const { series, version } = await findSeriesVersion(this.db, projectId, id);
    if (change.stationId) {
      const where = { projectId, id: change.stationId };
      found(await this.db.station.findFirst({ where }), 'station');
    }
    const unit = change.variable ? unitFor(series, change.variable) : undefined;
    await saveEdit('record', this.db.series, { id }, { ...change, unit });
    const updated = await this.db.series.findUniqueOrThrow({
      where: { id },
      include: { station: true },
    });
    return describe(updated, version);
  }

  async remove(projectId: string, id: string): Promise<void> {
    const { count } = await this.db.series.deleteMany({ where: { projectId, id } });
    if (count === 0) throw notFound('series');
  }

  private async load(series: SeriesRow, version: Row.SeriesVersion): Promise<Series> {
    const values = await loadSeriesValues(this.db, version);
    return { kind: 'series', name: series.name, ...seriesLabels(series), ...values };
  }
}
