import pg from 'pg';
import type { Selection } from './dump.js';

/** The tables that make up a project, each with the column and table through which it belongs. */
export const projectTables: Record<string, [column: string, parent: string]> = {
  Station: ['projectId', 'Project'],
  Import: ['projectId', 'Project'],
  Series: ['projectId', 'Project'],
  SeriesVersion: ['seriesId', 'Series'],
  SeriesBlock: ['seriesId', 'Series'],
  EventSet: ['projectId', 'Project'],
  Event: ['eventSetId', 'EventSet'],
  Run: ['projectId', 'Project'],
  RunInput: ['runId', 'Run'],
  RunResult: ['runId', 'Run'],
  RunProduct: ['runId', 'Run'],
  RunSeries: ['runId', 'Run'],
  Comment: ['runId', 'Run'],
  Activity: ['projectId', 'Project'],
  Region: ['projectId', 'Project'],
  RegionStation: ['regionId', 'Region'],
  Schedule: ['projectId', 'Project'],
  Report: ['projectId', 'Project'],
  ReportFile: ['reportId', 'Report'],
};

const authorColumns = {
  Import: 'createdById',
  Run: 'createdById',
  Comment: 'authorId',
  Activity: 'userId',
  Schedule: 'ownerId',
};

/** A project's rows, and of the people in them nothing but their names. */
export function selectProject(projectId: string): Selection {
  function from(table: string): string {
    if (table === 'Project') return `FROM "Project" WHERE id = ${pg.escapeLiteral(projectId)}`;
    const [column, parent] = projectTables[table];
    return `FROM "${table}" WHERE "${column}" IN (SELECT id ${from(parent)})`;
  }
  const authors = Object.entries(authorColumns)
    .map(([table, column]) => `SELECT "${column}" ${from(table)}`)
    .join(' UNION ');
  const names = `SELECT (jsonb_populate_record(NULL::"User", jsonb_build_object(
      'id', id, 'name', name, 'email', id, 'passwordHash', '', 'isAdministrator', false,
      'createdAt', now()))).* FROM "User" WHERE id IN (${authors})`;

  return (table) => {
    if (table === 'User') return names;
    return table === 'Project' || table in projectTables ? `SELECT * ${from(table)}` : undefined;
  };
}
