import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const TOKENS = '/api/projects/{projectId}/tokens';

export const tokensQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'tokens'],
    queryFn: () => unwrap(api.GET(TOKENS, { params: { path: { projectId } } })),
  });

export const createToken = (projectId: string, body: Schemas['NewApiToken']) =>
  unwrap(api.POST(TOKENS, { params: { path: { projectId } }, body }));

export const revokeToken = (projectId: string, tokenId: string) =>
  unwrap(api.DELETE(`${TOKENS}/{tokenId}`, { params: { path: { projectId, tokenId } } }));
