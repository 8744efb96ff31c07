import { Injectable } from '@nestjs/common';
import { createMatcher, Database } from '@qanat/db';
import { compareSeries } from '@qanat/readers';
import type { ImportQuery, Preview } from './imports.schemas.js';
import { ReadingThreads } from './reading-threads.js';

@Injectable()
export class PreviewsService {
  constructor(
    private readonly db: Database,
    private readonly threads: ReadingThreads,
  ) {}

  /** How the file is understood, and what it would change in the project. Stores nothing. */
  async preview(projectId: string, bytes: Buffer, query: ImportQuery): Promise<Preview> {
    const { fileName, options = {} } = query;
    const matcher = await createMatcher(this.db, projectId, compareSeries);
    const compared = query.existing === 'version' ? matcher.keys : [];
    const read = await this.threads.run('preview', { bytes, fileName, options, compared });

    const series: Preview['series'] = [];
    for (const { values, ...outline } of read.series) {
      const existing = values && (await matcher.match({ ...outline, values }));
      series.push({
        ...outline,
        stationName: outline.station?.name ?? null,
        existing: existing && {
          seriesId: existing.series.id,
          name: existing.series.name,
          version: existing.version,
          ...existing.changes,
        },
      });
    }
    return {
      ...read,
      series,
      firstRows: read.preview,
      stations: read.stations.map((station) => ({ ...station, code: station.id })),
    };
  }
}
