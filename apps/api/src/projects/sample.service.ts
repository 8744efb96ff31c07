import { Injectable } from '@nestjs/common';
import { Database, saveEventSet, storeRecords } from '@qanat/db';
import { createSampleProject } from '@qanat/sample-data';
import { addSampleBulletin } from '../reports/sample-bulletin.js';
import type { InputReference } from '../runs/runs.schemas.js';
import { createRun, RunsService } from '../runs/runs.service.js';
import { createProject } from './projects.service.js';

@Injectable()
export class SampleService {
  constructor(
    private readonly db: Database,
    private readonly runs: RunsService,
  ) {}

  /** Makes a project of synthetic records and starts its runs. Returns its id. */
  async create(userId: string): Promise<string> {
    const sample = createSampleProject();
    const { name, description } = sample;
    const runIds: string[] = [];

    const projectId = await this.db.$transaction(async (transaction) => {
      const { id } = await createProject(transaction, userId, {
        name,
        description,
        isSample: true,
      });
      const stored = await storeRecords(transaction, { projectId: id }, sample);
      const references: Record<string, InputReference> = Object.fromEntries(
        sample.series.map((series, index) => [series.name, { seriesId: stored[index].id }]),
      );
      for (const table of sample.tables) {
        references[table.name] = {
          eventSetId: await saveEventSet(transaction, { projectId: id, table }),
        };
      }
      const reference = (inputName: string) => references[inputName];
      for (const run of sample.runs) {
        const inputs = Object.fromEntries(
          Object.entries(run.inputs).map(([role, names]) => [role, names.map(reference)]),
        );
        runIds.push(await createRun(transaction, id, userId, { ...run, inputs }));
      }
      await addSampleBulletin(transaction, id, userId);
      return id;
    });
    this.runs.enqueueFirstAhead(runIds);
    return projectId;
  }
}
