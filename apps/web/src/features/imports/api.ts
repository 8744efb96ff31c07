import { queryOptions } from '@tanstack/react-query';
import { api, ApiError, unwrap, type Schemas } from '@/shared/api/client';
import { isUnderWay } from '@/shared/api/is-under-way';
import { uploading } from '@/shared/api/upload';
import type { OptionValues } from '@/shared/options/option-fields';

export interface SeriesOverride {
  variable?: Schemas['Variable'] | null;
  unit?: string;
  skip?: boolean;
}

/** A dropped file, and what has been said about it. */
export interface Upload {
  key: number;
  file: File;
  options: OptionValues;
  /** By series name. */
  overrides: Record<string, SeriesOverride>;
  existing: 'version' | 'separate';
  /** Set once the variable that the file's name hints at has been taken up. */
  hinted?: Schemas['Variable'];
  /** The share of the file that has gone to the portal, in the latest request. */
  sent?: number;
  imported?: Schemas['Import'];
}

export const readOptionsQuery = queryOptions({
  queryKey: ['read-options'],
  queryFn: () => unwrap(api.GET('/api/read-options')),
  staleTime: 'static',
});

const readLimitsQuery = queryOptions({
  queryKey: ['read-limits'],
  queryFn: () => unwrap(api.GET('/api/read-limits')),
  staleTime: 'static',
});

/** Spares a person the wait for an upload that would be refused. */
function checkSize({ size }: File, limit: number): void {
  if (size <= limit) return;
  const message = `The file is larger than ${limit / 2 ** 20} MB, which is the limit. Split it by station or by period.`;
  throw new ApiError(413, { code: 'TOO_LARGE', message });
}

type OnProgress = (sent: number) => void;

function request(
  projectId: string,
  { file, options, overrides, existing }: Upload,
  onProgress: OnProgress,
) {
  const all = Object.keys(overrides).length > 0 ? { ...options, overrides } : options;
  return {
    params: {
      path: { projectId },
      query: { fileName: file.name, options: JSON.stringify(all), existing },
    },
    headers: { 'Content-Type': 'application/octet-stream' },
    body: file,
    bodySerializer: (body: Blob) => body,
    fetch: uploading(file, onProgress),
  };
}

/** Each preview uploads the file, so none is repeated unasked. */
export const previewQuery = (projectId: string, upload: Upload, onProgress: OnProgress) =>
  queryOptions({
    queryKey: ['preview', upload.key, request(projectId, upload, onProgress).params],
    async queryFn({ client, signal }) {
      checkSize(upload.file, (await client.fetchQuery(readLimitsQuery)).fileBytes);
      const body = { ...request(projectId, upload, onProgress), signal };
      return unwrap(api.POST('/api/projects/{projectId}/imports/preview', body));
    },
    staleTime: 'static',
    retry: false,
    retryOnMount: false,
  });

export const confirmImport = (projectId: string, upload: Upload, onProgress: OnProgress) =>
  unwrap(api.POST('/api/projects/{projectId}/imports', request(projectId, upload, onProgress)));

const IMPORT = '/api/projects/{projectId}/imports/{importId}';
const POLL_MS = 700;

/** Follows an import from the state last seen until it has ended. */
export const importQuery = (projectId: string, seen: Schemas['Import']) =>
  queryOptions({
    queryKey: ['imports', seen.id],
    async queryFn({ client }) {
      const state = await unwrap(
        api.GET(IMPORT, { params: { path: { projectId, importId: seen.id } } }),
      );
      if (!isUnderWay(state)) await client.invalidateQueries({ queryKey: ['projects', projectId] });
      return state;
    },
    initialData: seen,
    enabled: ({ state }) => ['queued', 'running', 'failed'].includes((state.data ?? seen).status),
    refetchInterval: ({ state }) => (isUnderWay(state.data ?? seen) ? POLL_MS : false),
  });

export const pendingImportsQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'imports'],
    queryFn: () =>
      unwrap(
        api.GET('/api/projects/{projectId}/imports/pending', { params: { path: { projectId } } }),
      ),
  });

export const cancelImport = (projectId: string, importId: string) =>
  unwrap(api.POST(`${IMPORT}/cancel`, { params: { path: { projectId, importId } } }));
