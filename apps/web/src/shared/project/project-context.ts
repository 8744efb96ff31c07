import { createContext, useContext } from 'react';
import type { Schemas } from '@/shared/api/client';

export const ProjectContext = createContext<Schemas['Project'] | null>(null);

/** The open project, and what the reader may do in it. */
export function useProject() {
  const project = useContext(ProjectContext);
  if (!project) throw new Error("useProject needs a project's layout around it.");
  return {
    project,
    projectId: project.id,
    canEdit: project.role !== 'viewer',
    isOwner: project.role === 'owner',
  };
}
