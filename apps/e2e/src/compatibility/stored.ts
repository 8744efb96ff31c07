import { repositoryRoot } from '@qanat/testing';
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Client } from '../testing/index.js';

/** A folder for each release, holding what it offered and what it stored. */
export const releasesFolder = path.join(repositoryRoot, 'apps/e2e/releases');

const digest = (data: unknown) => createHash('sha256').update(JSON.stringify(data)).digest('hex');

/** What a project holds, in terms that do not depend on ids. It opens every result on the way. */
export async function describeProject(client: Client, project: string) {
  const series = [];
  for (const { id, name } of await client.get(`${project}/series`)) {
    const rows = (await client.get(`${project}/series/${id}/values.csv`)).trim().split(/\r?\n/);
    const values = rows.slice(1).map((row) => row.split(',').slice(0, 2));
    series.push({ name, values: digest(values) });
  }

  const runs = [];
  for (const { id, study, title } of await client.get(`${project}/runs`)) {
    const run = `${project}/runs/${id}`;
    const { presentation } = await client.get(`${run}/presentation`);
    const [page] = presentation.pages?.items ?? [];
    if (page) await client.get(`${run}/presentation?${new URLSearchParams({ page: page.id })}`);
    await client.get(`${run}/report.html`);
    runs.push({ study, title, result: digest(await client.get(`${run}/result.json`)) });
  }

  const reports = [];
  for (const { id, title } of await client.get(`${project}/reports`)) {
    await client.get(`${project}/reports/${id}/presentation`);
    const pdf = await client.get(`${project}/reports/${id}/files/bulletin.pdf`);
    reports.push({ title, pdf: digest(pdf) });
  }

  const eventSets = (await client.get(`${project}/event-sets`)).map(({ name }) => ({ name }));
  const inOrder = (items) => items.toSorted((a, b) => (digest(a) < digest(b) ? -1 : 1));
  return Object.fromEntries(
    Object.entries({ series, runs, reports, eventSets }).map(([key, all]) => [key, inOrder(all)]),
  );
}
