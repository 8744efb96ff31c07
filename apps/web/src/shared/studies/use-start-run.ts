import { useMutation } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import type { Schemas } from '@/shared/api/client';
import { startRun } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';

/** Starts a run and opens its page. A form shows a refusal itself; elsewhere it is notified. */
export function useStartRun({ inForm = false } = {}) {
  const { projectId } = useProject();
  const router = useRouter();
  return useMutation({
    mutationFn: (run: Schemas['NewRun']) => startRun(projectId, run),
    meta: { leavesPage: true, failureTitle: inForm ? undefined : 'The study could not be started' },
    onSuccess: ({ id }) => router.push(routes.run(projectId, id)),
  });
}
