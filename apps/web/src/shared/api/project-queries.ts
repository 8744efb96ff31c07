// What several features read. A request that only one feature makes lives in that feature.
import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from './client';

export const studiesQuery = queryOptions({
  queryKey: ['studies'],
  queryFn: () => unwrap(api.GET('/api/studies')),
  staleTime: 'static',
});

export const seriesListQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'series'],
    queryFn: () =>
      unwrap(api.GET('/api/projects/{projectId}/series', { params: { path: { projectId } } })),
  });

export const stationsQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'stations'],
    queryFn: () =>
      unwrap(api.GET('/api/projects/{projectId}/stations', { params: { path: { projectId } } })),
  });

export interface SeriesWindow {
  version?: number;
  from?: number;
  to?: number;
}

export const envelopeQuery = (projectId: string, seriesId: string, window: SeriesWindow) =>
  queryOptions({
    queryKey: ['projects', projectId, 'series', seriesId, 'values', window],
    queryFn: ({ signal }) =>
      unwrap(
        api.GET('/api/projects/{projectId}/series/{seriesId}/values', {
          params: { path: { projectId, seriesId }, query: window },
          signal,
        }),
      ),
  });

export const eventSetsQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'event-sets'],
    queryFn: () =>
      unwrap(api.GET('/api/projects/{projectId}/event-sets', { params: { path: { projectId } } })),
  });

/** Newest first. */
export const listRuns = (projectId: string, query: { limit?: number; before?: string } = {}) =>
  unwrap(api.GET('/api/projects/{projectId}/runs', { params: { path: { projectId }, query } }));

export const startRun = (projectId: string, body: Schemas['NewRun']) =>
  unwrap(api.POST('/api/projects/{projectId}/runs', { params: { path: { projectId } }, body }));

export const runQuery = (projectId: string, runId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'runs', runId],
    queryFn: () =>
      unwrap(
        api.GET('/api/projects/{projectId}/runs/{runId}', {
          params: { path: { projectId, runId } },
        }),
      ),
  });
