import { seriesLabels, toJson, type PinnedInput, type Prisma, type Queries } from '@qanat/db';
import { checkInputs, type InputOutline, type Study } from '@qanat/studies';
import { found } from '../http/api-error.js';
import type { InputReference, NewRun } from './runs.schemas.js';

type Pinned = InputOutline & PinnedInput & { seriesLabels?: Prisma.InputJsonValue };

async function pinEvents(db: Queries, projectId: string, id: string) {
  const eventSet = await db.eventSet.findFirst({
    where: { projectId, id },
    include: { events: { where: { exclusion: null }, select: { number: true } } },
  });
  const { name, events } = found(eventSet, 'event set');
  return {
    kind: 'events' as const,
    name,
    eventSet,
    eventNumbers: events.map((each) => each.number),
  };
}

/**
 * Fixes each input as it stands now, so that later imports and edits cannot change the run, and
 * checks that they fill the study's slots.
 */
export async function pinInputs(
  db: Queries,
  projectId: string,
  study: Study,
  inputs: NewRun['inputs'],
): Promise<Pinned[]> {
  const ids = Object.values(inputs).flatMap((all) =>
    all.flatMap((each) => ('seriesId' in each ? each.seriesId : [])),
  );
  const rows = await db.series.findMany({
    where: { projectId, id: { in: ids } },
    include: { station: true, versions: { omit: { filled: true }, orderBy: { number: 'desc' } } },
  });
  const byId = new Map(rows.map((series) => [series.id, series]));

  async function pin(input: InputReference): Promise<Omit<Pinned, 'role'>> {
    if ('eventSetId' in input) return pinEvents(db, projectId, input.eventSetId);
    const series = found(byId.get(input.seriesId.toLowerCase()), 'series');
    const version = series.versions.find(({ number }) => number === (input.version ?? number));
    return {
      kind: 'series',
      name: series.name,
      variable: series.variable,
      seriesVersion: found(version, 'version of the series'),
      seriesLabels: toJson(seriesLabels(series)),
      eventNumbers: [],
    };
  }

  const byRole: Record<string, Pinned[]> = Object.create(null);
  for (const [role, references] of Object.entries(inputs)) {
    byRole[role] = [];
    for (const reference of references) byRole[role].push({ ...(await pin(reference)), role });
  }
  checkInputs(study, byRole);
  return study.inputs.flatMap(({ role }) => byRole[role] ?? []);
}

export const toInputRows = (pinned: Pinned[]): Prisma.RunInputCreateManyRunInput[] =>
  pinned.map(({ variable, seriesVersion, eventSet, ...row }, position) => ({
    ...row,
    position,
    seriesVersionId: seriesVersion?.id,
    eventSetId: eventSet?.id,
  }));
