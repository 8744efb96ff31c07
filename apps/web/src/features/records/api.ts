import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const SERIES = '/api/projects/{projectId}/series/{seriesId}';

export const seriesQuery = (projectId: string, seriesId: string, version?: number) =>
  queryOptions({
    queryKey: ['projects', projectId, 'series', seriesId, { version }],
    queryFn: () =>
      unwrap(api.GET(SERIES, { params: { path: { projectId, seriesId }, query: { version } } })),
  });

export const changeSeries = (projectId: string, seriesId: string, body: Schemas['SeriesChange']) =>
  unwrap(api.PATCH(SERIES, { params: { path: { projectId, seriesId } }, body }));

export const deleteSeries = (projectId: string, seriesId: string) =>
  unwrap(api.DELETE(SERIES, { params: { path: { projectId, seriesId } } }));

export const seriesCsvAddress = (projectId: string, { id, version }: Schemas['Series']) =>
  `/api/projects/${projectId}/series/${id}/values.csv?version=${version}`;

export const originalFileAddress = (projectId: string, importId: string) =>
  `/api/projects/${projectId}/imports/${importId}/file`;
