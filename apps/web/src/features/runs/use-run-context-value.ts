import { useRouter } from 'next/navigation';
import { useMemo } from 'react';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import type { RunContextValue } from '@/shared/results/run-context';
import { routes } from '@/shared/routes';
import { useStartRun } from '@/shared/studies/use-start-run';
import { exportAddress } from './api';
import { canRepeat, repeatRun } from './repeat-run';

/** What the tables and widgets of a run's result may do. */
export function useRunContextValue(run: Schemas['Run']) {
  const { projectId, canEdit } = useProject();
  const router = useRouter();
  const { mutate: start, isPending, isSuccess } = useStartRun();
  const isLeaving = isPending || isSuccess;
  return useMemo(() => {
    const path = { projectId, runId: run.id };
    const pageUrl = (id: string) => routes.runPage(projectId, run.id, id);
    const runAgain: RunContextValue['runAgain'] = (patch) => {
      if (!isLeaving) start(repeatRun(run, patch));
    };
    return {
      ...path,
      pageUrl,
      openPage: (id: string) => router.push(pageUrl(id)),
      exportUrl: (name: string) => exportAddress(path, name),
      ...(canEdit && canRepeat(run) && { runAgain }),
    } satisfies RunContextValue;
  }, [projectId, canEdit, run, router, start, isLeaving]);
}
