import { queryOptions } from '@tanstack/react-query';
import { api, unwrap } from './client';

export const authStateQuery = queryOptions({
  queryKey: ['auth'],
  queryFn: () => unwrap(api.GET('/api/auth/state')),
});
