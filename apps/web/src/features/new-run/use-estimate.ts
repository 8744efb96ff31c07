import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, ApiError, unwrap, type Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';

const TYPING_PAUSE_MS = 350;

/** What the run as the form stands would cost, or why it would be refused. */
export function useEstimate(run: Schemas['NewRun'] | undefined) {
  const { projectId } = useProject();
  const [body] = useDebouncedValue(run, TYPING_PAUSE_MS);
  const { data, error } = useQuery({
    queryKey: ['estimate', projectId, body],
    async queryFn({ signal }) {
      const request = body && { params: { path: { projectId } }, body, signal };
      return request ? unwrap(api.POST('/api/projects/{projectId}/runs/estimate', request)) : null;
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });
  const isRefusal = error instanceof ApiError && [400, 413].includes(error.status);
  return {
    estimate: run && !error ? data?.estimate : undefined,
    refusal: isRefusal && body === run ? error.fault : undefined,
  };
}
