import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const MEMBERS = '/api/projects/{projectId}/members';
const MEMBER = `${MEMBERS}/{userId}` as const;

export const membersQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId, 'members'],
    queryFn: () => unwrap(api.GET(MEMBERS, { params: { path: { projectId } } })),
  });

export const addMember = (projectId: string, body: Schemas['NewMember']) =>
  unwrap(api.POST(MEMBERS, { params: { path: { projectId } }, body }));

export const setRole = (projectId: string, userId: string, body: Schemas['MemberChange']) =>
  unwrap(api.PATCH(MEMBER, { params: { path: { projectId, userId } }, body }));

export const removeMember = (projectId: string, userId: string) =>
  unwrap(api.DELETE(MEMBER, { params: { path: { projectId, userId } } }));

export const leaveProject = (projectId: string) =>
  unwrap(api.DELETE('/api/projects/{projectId}/membership', { params: { path: { projectId } } }));
