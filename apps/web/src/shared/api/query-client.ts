import { notifications } from '@mantine/notifications';
import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { authStateQuery } from './auth-state';
import { ApiError, faultOf } from './client';

declare module '@tanstack/react-query' {
  interface Register {
    mutationMeta: {
      /** The page is left on success, so what it shows need not, or cannot, be fetched again. */
      leavesPage?: boolean;
      /** For a change with no form in which to show its failure: the title of a notification. */
      failureTitle?: string;
    };
  }
}

const isRefusal = (error: Error) =>
  error instanceof ApiError && error.status >= 400 && error.status < 500;

/** Every change makes all queries stale, so that no page has to know what else it affects. */
export function createQueryClient(): QueryClient {
  const noticeSignOut = (error: Error) => {
    if (error instanceof ApiError && error.status === 401) {
      void client.invalidateQueries(authStateQuery);
    }
  };
  const client: QueryClient = new QueryClient({
    defaultOptions: {
      // The portal may be on this very machine, so being offline says nothing about reaching it.
      queries: {
        networkMode: 'always',
        staleTime: 5000,
        retry: (failures, error) => failures < 2 && !isRefusal(error),
      },
      mutations: { networkMode: 'always' },
    },
    queryCache: new QueryCache({ onError: noticeSignOut }),
    mutationCache: new MutationCache({
      onSuccess: (_data, _variables, _context, { meta }) =>
        client.invalidateQueries({ refetchType: meta?.leavesPage ? 'none' : 'active' }),
      onError(error, _variables, _context, { meta }) {
        noticeSignOut(error);
        if (faultOf(error)?.code === 'EDIT_CONFLICT') void client.invalidateQueries();
        if (!meta?.failureTitle) return;
        notifications.show({
          color: 'red',
          title: meta.failureTitle,
          message: error.message,
          autoClose: 12_000,
          closeButtonProps: { 'aria-label': 'Dismiss' },
        });
      },
    }),
  });
  return client;
}
