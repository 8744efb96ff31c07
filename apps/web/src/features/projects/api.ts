import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';
import { uploading } from '@/shared/api/upload';

export const projectsQuery = queryOptions({
  queryKey: ['projects'],
  queryFn: () => unwrap(api.GET('/api/projects')),
});

export const projectQuery = (projectId: string) =>
  queryOptions({
    queryKey: ['projects', projectId],
    queryFn: () =>
      unwrap(api.GET('/api/projects/{projectId}', { params: { path: { projectId } } })),
  });

export const createProject = (body: Schemas['NewProject']) =>
  unwrap(api.POST('/api/projects', { body }));

export const createSampleProject = () => unwrap(api.POST('/api/projects/sample'));

export const changeProject = (projectId: string, body: Schemas['ProjectChange']) =>
  unwrap(api.PATCH('/api/projects/{projectId}', { params: { path: { projectId } }, body }));

export const deleteProject = (projectId: string) =>
  unwrap(api.DELETE('/api/projects/{projectId}', { params: { path: { projectId } } }));

export const deletedProjectsQuery = queryOptions({
  queryKey: ['deleted-projects'],
  queryFn: () => unwrap(api.GET('/api/projects/deleted')),
});

export const restoreProject = (projectId: string) =>
  unwrap(api.POST('/api/projects/{projectId}/restore', { params: { path: { projectId } } }));

export const archiveAddress = (projectId: string) => `/api/projects/${projectId}/archive`;

export const importArchive = (file: File, onProgress: (sent: number) => void) =>
  unwrap(
    api.POST('/api/projects/archive', {
      body: file,
      bodySerializer: () => file,
      fetch: uploading(file, onProgress),
      headers: { 'Content-Type': 'application/octet-stream' },
    }),
  );
