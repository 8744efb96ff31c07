import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const COMMENTS = '/api/projects/{projectId}/runs/{runId}/comments';
const COMMENT = `${COMMENTS}/{commentId}` as const;
const POLL_MS = 30_000;

export interface ThreadPath {
  projectId: string;
  runId: string;
}

export const commentsQuery = (path: ThreadPath) =>
  queryOptions({
    queryKey: ['projects', path.projectId, 'runs', path.runId, 'comments'],
    queryFn: () => unwrap(api.GET(COMMENTS, { params: { path } })),
    refetchInterval: POLL_MS,
  });

export const addComment = (path: ThreadPath, text: string) =>
  unwrap(api.POST(COMMENTS, { params: { path }, body: { text } }));

export const changeComment = (
  path: ThreadPath,
  commentId: string,
  body: Schemas['CommentChange'],
) => unwrap(api.PATCH(COMMENT, { params: { path: { ...path, commentId } }, body }));

export const deleteComment = (path: ThreadPath, commentId: string) =>
  unwrap(api.DELETE(COMMENT, { params: { path: { ...path, commentId } } }));
