import { Injectable } from '@nestjs/common';
import {
  Database,
  loadSeriesValues,
  lockRecords,
  saveSeriesVersion,
  seriesLabels,
} from '@qanat/db';
import { conflict } from '../http/api-error.js';
import { findSeriesVersion } from '../records/find-series-version.js';
import { mergeObservations } from './merge-observations.js';
import type { Appended, Observations } from './observations.schemas.js';

@Injectable()
export class ObservationsService {
  constructor(private readonly db: Database) {}

  append(projectId: string, seriesId: string, sent: Observations): Promise<Appended> {
    return this.db.$transaction(async (transaction) => {
      await lockRecords(transaction, projectId);
      const { series, version } = await findSeriesVersion(transaction, projectId, seriesId);
      if (series.origin !== 'observed') {
        const message = `"${series.name}" was made by a study. Send observations to the gauge's own record.`;
        throw conflict('NOT_OBSERVED', message);
      }
      const stored = await loadSeriesValues(transaction, version);
      const { counts, merged } = mergeObservations(stored, seriesLabels(series).variable, sent);
      if (counts.added + counts.replaced === 0) return { version: version.number, ...counts };

      const number = version.number + 1;
      await saveSeriesVersion(transaction, { seriesId, number, importId: null }, merged);
      return { version: number, ...counts };
    });
  }
}
