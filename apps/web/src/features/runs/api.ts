import type { Presentation } from '@qanat/figures';
import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';
import { isUnderWay } from '@/shared/api/is-under-way';
import { listRuns } from '@/shared/api/project-queries';

const RUN = '/api/projects/{projectId}/runs/{runId}';
const POLL_MS = 2000;

export interface RunPath {
  projectId: string;
  runId: string;
}

/** What each server-sent event of a run holds. */
export type Progress = Pick<Schemas['Run'], 'status' | 'progress' | 'progressLabel'>;

export const runHistoryQuery = (projectId: string, limit: number) =>
  infiniteQueryOptions({
    queryKey: ['projects', projectId, 'run-history', limit],
    queryFn: ({ pageParam }) => listRuns(projectId, { limit, before: pageParam }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (runs) => runs.at(limit - 1)?.id,
    select: ({ pages }) => pages.flat(),
    refetchInterval: ({ state }) => (state.data?.pages.flat().some(isUnderWay) ? POLL_MS : false),
  });

export const presentationQuery = (path: RunPath, page?: string) =>
  queryOptions({
    queryKey: ['projects', path.projectId, 'runs', path.runId, 'presentation', page],
    async queryFn() {
      const result = await unwrap(
        api.GET(`${RUN}/presentation`, { params: { path, query: { page } } }),
      );
      return { ...result, presentation: result.presentation as Presentation };
    },
    staleTime: 'static',
  });

export const cancelRun = (path: RunPath) => unwrap(api.POST(`${RUN}/cancel`, { params: { path } }));

export const renameRun = (path: RunPath, body: Schemas['RunChange']) =>
  unwrap(api.PATCH(RUN, { params: { path }, body }));

export const deleteRun = (path: RunPath) => unwrap(api.DELETE(RUN, { params: { path } }));

export const takeOffer = (path: RunPath, body: Schemas['TakenOffer']) =>
  unwrap(api.POST(`${RUN}/series`, { params: { path }, body }));

export const runAddress = (
  { projectId, runId }: RunPath,
  part: 'progress' | 'report.html' | 'result.json' | 'run.json' | `exports/${string}`,
) => `/api/projects/${projectId}/runs/${runId}/${part}`;

export const exportAddress = (path: RunPath, name: string) =>
  runAddress(path, `exports/${encodeURIComponent(name)}`);

export const reportAddress = (path: RunPath, page?: string) =>
  runAddress(path, 'report.html') + (page === undefined ? '' : `?${new URLSearchParams({ page })}`);
