import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { isUnderWay } from '@/shared/api/is-under-way';
import { runQuery } from '@/shared/api/project-queries';
import { runAddress, type Progress, type RunPath } from './api';

/** For when something between here and the portal holds the events back. */
const FALLBACK_POLL_MS = 10_000;

/** A run, kept up to date by server-sent events for as long as it is under way. */
export function useLiveRun({ projectId, runId }: RunPath) {
  const client = useQueryClient();
  const query = useQuery({
    ...runQuery(projectId, runId),
    refetchInterval: ({ state }) =>
      state.data && isUnderWay(state.data) ? FALLBACK_POLL_MS : false,
  });
  const isLive = query.data !== undefined && isUnderWay(query.data);

  useEffect(() => {
    if (!isLive) return undefined;
    const events = new EventSource(runAddress({ projectId, runId }, 'progress'));
    events.onmessage = ({ data }) => {
      const progress: Progress = JSON.parse(data);
      if (isUnderWay(progress)) {
        client.setQueryData(runQuery(projectId, runId).queryKey, (run) =>
          run && isUnderWay(run) ? { ...run, ...progress } : run,
        );
      } else {
        events.close();
        void client.invalidateQueries({ queryKey: ['projects', projectId] });
      }
    };
    return () => events.close();
  }, [isLive, projectId, runId, client]);

  return query;
}
