import type { Presentation } from '@qanat/figures';
import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

export type Region = Schemas['Region'];
export type Schedule = Schemas['Schedule'];
export type Report = Schemas['Report'];

const REGIONS = '/api/projects/{projectId}/regions';
const SCHEDULES = '/api/projects/{projectId}/schedules';
const REPORTS = '/api/projects/{projectId}/reports';
const PAGE_SIZE = 200;

const at = <Path>(path: Path) => ({ params: { path } });

/** Reports come unasked, so even a quiet page looks for them now and then. */
function pauseFor(reports: Report[] = []): number {
  const isBusy = reports.some(
    ({ finishedAt, deliveries }) =>
      !finishedAt || deliveries.some(({ status }) => status === 'queued'),
  );
  return isBusy ? 1500 : 10_000;
}

export const regionsQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'regions'],
    queryFn: () => unwrap(api.GET(REGIONS, at({ projectId }))),
  });

export const regionQuery = (projectId: string, regionId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'regions', regionId],
    queryFn: () => unwrap(api.GET(`${REGIONS}/{regionId}`, at({ projectId, regionId }))),
    gcTime: 0,
  });

export const saveRegion = (projectId: string, body: Schemas['NewRegion'], before?: Region) =>
  unwrap(
    before
      ? api.PATCH(`${REGIONS}/{regionId}`, {
          ...at({ projectId, regionId: before.id }),
          body: { ...body, revision: before.revision },
        })
      : api.POST(REGIONS, { ...at({ projectId }), body }),
  );

/** Null takes the outline away. */
export function saveOutline(projectId: string, { id, revision }: Region, file: File | null) {
  const params = { path: { projectId, regionId: id }, query: { revision } };
  const address = `${REGIONS}/{regionId}/outline` as const;
  if (!file) return unwrap(api.DELETE(address, { params }));
  const headers = { 'Content-Type': 'application/octet-stream' };
  return unwrap(
    api.PUT(address, { params, headers, body: file, bodySerializer: (body: Blob) => body }),
  );
}

export const deleteRegion = (projectId: string, regionId: string) =>
  unwrap(api.DELETE(`${REGIONS}/{regionId}`, at({ projectId, regionId })));

export const bulletinOptionsQuery = queryOptions({
  queryKey: ['bulletin-options'],
  queryFn: () => unwrap(api.GET('/api/bulletin-options')),
  staleTime: 'static',
});

export const schedulesQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'schedules'],
    queryFn: () => unwrap(api.GET(SCHEDULES, at({ projectId }))),
    refetchInterval: pauseFor(),
  });

export const scheduleQuery = (projectId: string, scheduleId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'schedules', scheduleId],
    queryFn: () => unwrap(api.GET(`${SCHEDULES}/{scheduleId}`, at({ projectId, scheduleId }))),
    gcTime: 0,
  });

export const createSchedule = (projectId: string, body: Schemas['NewSchedule']) =>
  unwrap(api.POST(SCHEDULES, { ...at({ projectId }), body }));

export const changeSchedule = (
  projectId: string,
  { id, revision }: Schedule,
  change: Schemas['ScheduleChange'],
) =>
  unwrap(
    api.PATCH(`${SCHEDULES}/{scheduleId}`, {
      ...at({ projectId, scheduleId: id }),
      body: { ...change, revision },
    }),
  );

export const deleteSchedule = (projectId: string, scheduleId: string) =>
  unwrap(api.DELETE(`${SCHEDULES}/{scheduleId}`, at({ projectId, scheduleId })));

export const previewSchedule = (projectId: string, scheduleId: string) =>
  unwrap(
    api.POST(`${SCHEDULES}/{scheduleId}/previews`, { ...at({ projectId, scheduleId }), body: {} }),
  );

export const reportsQuery = (projectId: string) =>
  infiniteQueryOptions({
    queryKey: ['projects', projectId, 'reports'],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: before }) =>
      unwrap(
        api.GET(REPORTS, { params: { path: { projectId }, query: { limit: PAGE_SIZE, before } } }),
      ),
    getNextPageParam: (page) => page.at(PAGE_SIZE - 1)?.id,
    select: ({ pages }) => pages.flat(),
    refetchInterval: ({ state }) => pauseFor(state.data?.pages[0]),
  });

export const reportQuery = (projectId: string, reportId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'reports', reportId],
    queryFn: () => unwrap(api.GET(`${REPORTS}/{reportId}`, at({ projectId, reportId }))),
    refetchInterval: ({ state }) => pauseFor(state.data && [state.data]),
  });

export const bulletinQuery = (projectId: string, reportId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'reports', reportId, 'presentation'],
    queryFn: async () => {
      const content = await unwrap(
        api.GET(`${REPORTS}/{reportId}/presentation`, at({ projectId, reportId })),
      );
      return { ...content, presentation: content.presentation as Presentation };
    },
    staleTime: 'static',
  });

export const retryReport = (projectId: string, reportId: string) =>
  unwrap(api.POST(`${REPORTS}/{reportId}/retry`, at({ projectId, reportId })));

export const reviseReport = (projectId: string, reportId: string) =>
  unwrap(api.POST(`${REPORTS}/{reportId}/revisions`, at({ projectId, reportId })));

export const reportFileUrl = (projectId: string, reportId: string, key: string) =>
  `/api/projects/${projectId}/reports/${reportId}/files/${key}`;
