import { Injectable } from '@nestjs/common';
import { Database, outlineColumns, type Queries } from '@qanat/db';
import { InputError } from '@qanat/stats';
import { conflict, found, notFound } from '../http/api-error.js';
import { saveEdit } from '../http/revisions.js';
import { Threads } from '../records/threads.js';
import type { NewRegion, OutlineEdit, RegionChange } from './regions.schemas.js';

const LARGEST_OUTLINE_MB = 20;

/** The rows that tie a region to these stations, which must be the project's. */
async function linksTo(db: Queries, projectId: string, stationIds: string[]) {
  const ids = [...new Set(stationIds)];
  const known = await db.station.count({ where: { projectId, id: { in: ids } } });
  if (known < ids.length) throw notFound('station');
  return ids.map((stationId) => ({ stationId }));
}

@Injectable()
export class RegionsService {
  constructor(
    private readonly db: Database,
    private readonly threads: Threads,
  ) {}

  /** Outlines can be large, so the database picks out what is shown of them. */
  list(projectId: string) {
    return this.db.$queryRaw<{ id: string }[]>`
      SELECT id, name, revision, outline IS NOT NULL AS "hasOutline",
        COALESCE(jsonb_path_query_array(districts, '$.features[*].properties.name'), '[]') AS districts,
        ARRAY(SELECT "stationId"::text FROM "RegionStation" WHERE "regionId" = id) AS "stationIds"
      FROM "Region" WHERE "projectId" = ${projectId}::uuid ORDER BY name, id`;
  }

  async get(projectId: string, id: string) {
    const regions = await this.list(projectId);
    return found(
      regions.find((region) => region.id === id.toLowerCase()),
      'region',
    );
  }

  async create(projectId: string, { name, stationIds }: NewRegion) {
    const stations = { createMany: { data: await linksTo(this.db, projectId, stationIds) } };
    const { id } = await this.db.region.create({ data: { projectId, name, stations } });
    return this.get(projectId, id);
  }

  async update(projectId: string, id: string, { stationIds, ...change }: RegionChange) {
    await this.db.$transaction(async (transaction) => {
      await saveEdit('region', transaction.region, { projectId, id }, change);
      if (!stationIds) return;
      const createMany = { data: await linksTo(transaction, projectId, stationIds) };
      await transaction.region.update({
        where: { id },
        data: { stations: { deleteMany: {}, createMany } },
        select: { id: true },
      });
    });
    return this.get(projectId, id);
  }

  /** Null takes the outline and districts away. */
  async setOutline(projectId: string, id: string, file: Buffer | null, edit: OutlineEdit) {
    await this.get(projectId, id);
    const columns = outlineColumns(file && (await this.readOutline(id, file)));
    await saveEdit('region', this.db.region, { projectId, id }, { ...columns, ...edit });
    return this.get(projectId, id);
  }

  async remove(projectId: string, id: string): Promise<void> {
    await this.get(projectId, id);
    const { count } = await this.db.region.deleteMany({ where: { id, schedules: { none: {} } } });
    if (count > 0) return;
    throw conflict(
      'REGION_IN_USE',
      'A schedule uses this region. Delete it, or give it another region.',
    );
  }

  private async readOutline(regionId: string, file: Buffer) {
    if (file.byteLength > LARGEST_OUTLINE_MB * 2 ** 20) {
      const message = `The outline is larger than ${LARGEST_OUTLINE_MB} MB. Simplify it in a GIS.`;
      throw new InputError('INVALID_OUTLINE', message, { option: 'outline' });
    }
    const stations = await this.db.station.findMany({ where: { regions: { some: { regionId } } } });
    return this.threads.run('readRegionOutline', { text: file.toString(), stations });
  }
}
