import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const OF_PROJECT = '/api/projects/{projectId}/invitations';
const OF_PORTAL = '/api/administration/invitations';

// Without a project, each of these is about invitations to the portal alone.

export const invitationsQuery = (projectId?: string) =>
  queryOptions({
    queryKey: ['invitations', projectId],
    queryFn: () =>
      projectId
        ? unwrap(api.GET(OF_PROJECT, { params: { path: { projectId } } }))
        : unwrap(api.GET(OF_PORTAL)),
  });

export const invite = (
  projectId: string | undefined,
  { role, ...body }: Schemas['NewInvitation'],
) =>
  projectId
    ? unwrap(api.POST(OF_PROJECT, { params: { path: { projectId } }, body: { ...body, role } }))
    : unwrap(api.POST(OF_PORTAL, { body }));

export const withdrawInvitation = (projectId: string | undefined, invitationId: string) =>
  projectId
    ? unwrap(
        api.DELETE(`${OF_PROJECT}/{invitationId}`, {
          params: { path: { projectId, invitationId } },
        }),
      )
    : unwrap(api.DELETE(`${OF_PORTAL}/{invitationId}`, { params: { path: { invitationId } } }));
