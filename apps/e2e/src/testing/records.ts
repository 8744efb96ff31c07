import { seriesToCsv, syntheticRiver } from '@qanat/sample-data';
import { createProject, importFile, type Client } from './client.js';

export const riverCsv = (years: number, seed = 1) =>
  seriesToCsv([{ ...syntheticRiver({ years, seed }), name: 'discharge', unit: null }]);

/** A project with one river's record, and the inputs that name it to a flood study. */
export async function createRiverProject(client: Client, years = 30) {
  const project = await createProject(client);
  const imported = await importFile(client, project, 'river.csv', riverCsv(years));
  const seriesId: string = imported.series[0].id;
  return { project, importId: imported.id, seriesId, inputs: { record: [{ seriesId }] } };
}
