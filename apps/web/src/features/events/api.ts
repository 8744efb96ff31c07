import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const SET = '/api/projects/{projectId}/event-sets/{eventSetId}';
const EXCLUSION = `${SET}/events/{number}/exclusion` as const;

export interface SetPath {
  projectId: string;
  eventSetId: string;
}

export const eventSetQuery = (path: SetPath) =>
  queryOptions({
    queryKey: ['projects', path.projectId, 'event-sets', path.eventSetId],
    async queryFn() {
      const [set, events] = await Promise.all([
        unwrap(api.GET(SET, { params: { path } })),
        unwrap(api.GET(`${SET}/events`, { params: { path } })),
      ]);
      return { set, events };
    },
  });

export const renameEventSet = (path: SetPath, body: Schemas['EventSetChange']) =>
  unwrap(api.PATCH(SET, { params: { path }, body }));

export const deleteEventSet = (path: SetPath) => unwrap(api.DELETE(SET, { params: { path } }));

export const excludeEvent = (path: SetPath, number: number, body: Schemas['Exclusion']) =>
  unwrap(api.PUT(EXCLUSION, { params: { path: { ...path, number } }, body }));

export const restoreEvent = (path: SetPath, number: number) =>
  unwrap(api.DELETE(EXCLUSION, { params: { path: { ...path, number } } }));

export const eventsCsvAddress = ({ projectId, eventSetId }: SetPath) =>
  `/api/projects/${projectId}/event-sets/${eventSetId}/events.csv`;
