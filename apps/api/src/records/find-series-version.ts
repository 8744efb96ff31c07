import type { Queries } from '@qanat/db';
import { found } from '../http/api-error.js';

/** One version of a project's series, the newest by default. */
export async function findSeriesVersion(
  db: Queries,
  projectId: string,
  id: string,
  number?: number,
) {
  const row = await db.series.findFirst({
    where: { projectId, id },
    include: {
      station: true,
      versions: { where: { number }, orderBy: { number: 'desc' }, take: 1 },
    },
  });
  const series = found(row, 'series');
  return { series, version: found(series.versions.at(0), 'version of the series') };
}
