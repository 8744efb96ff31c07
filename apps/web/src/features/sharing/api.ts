import type { Presentation } from '@qanat/figures';
import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const LINKS = '/api/projects/{projectId}/share-links';

export const shareLinksQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'share-links'],
    queryFn: () => unwrap(api.GET(LINKS, { params: { path: { projectId } } })),
  });

export const createShareLink = (projectId: string, body: Schemas['NewShareLink']) =>
  unwrap(api.POST(LINKS, { params: { path: { projectId } }, body }));

export const revokeShareLink = (projectId: string, linkId: string) =>
  unwrap(api.DELETE(`${LINKS}/{linkId}`, { params: { path: { projectId, linkId } } }));

export const sharedQuery = (token: string) =>
  queryOptions({
    queryKey: ['shared', token],
    queryFn: () => unwrap(api.GET('/api/shared/{token}', { params: { path: { token } } })),
  });

export const sharedPresentationQuery = (token: string, page?: string) =>
  queryOptions({
    queryKey: ['shared', token, 'presentation', page],
    async queryFn() {
      const params = { path: { token }, query: { page } };
      const result = await unwrap(api.GET('/api/shared/{token}/presentation', { params }));
      return { ...result, presentation: result.presentation as Presentation };
    },
    staleTime: 'static',
  });

export const pageQuery = (page?: string) => (page ? `?${new URLSearchParams({ page })}` : '');

export const sharedFileAddress = (token: string, page?: string) =>
  `/api/shared/${token}/file${pageQuery(page)}`;
