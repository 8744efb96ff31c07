import { Injectable } from '@nestjs/common';
import { Database } from '@qanat/db';
import { conflict } from '../http/api-error.js';
import { saveEdit } from '../http/revisions.js';
import type { NewStation, StationChange } from './stations.schemas.js';

@Injectable()
export class StationsService {
  constructor(private readonly db: Database) {}

  list(projectId: string) {
    return this.db.station.findMany({ where: { projectId }, orderBy: { name: 'asc' } });
  }

  async create(projectId: string, station: NewStation) {
    const { code } = station;
    if (await this.db.station.findFirst({ where: { projectId, code } })) {
      throw conflict('CODE_TAKEN', `A station has the code "${code}" already. Choose another.`);
    }
    return this.db.station.create({ data: { ...station, projectId } });
  }

  async update(projectId: string, id: string, change: StationChange) {
    await saveEdit('station', this.db.station, { projectId, id }, change);
    return this.db.station.findUniqueOrThrow({ where: { id } });
  }
}
