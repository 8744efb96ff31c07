import { Box } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { authStateQuery } from '@/shared/api/auth-state';
import { routes } from '@/shared/routes';
import { Loaded } from '@/shared/ui/loaded';

/** Sends strangers to the sign-in page, which brings them back afterwards. */
export function RequireAccount({ children }: { children: ReactNode }) {
  const router = useRouter();
  const auth = useQuery(authStateQuery);
  const isStranger = auth.data?.user === null;
  useEffect(() => {
    if (!isStranger) return;
    const here = location.pathname + location.search;
    router.replace(routes.signIn(here === routes.projects ? undefined : here));
  }, [isStranger, router]);

  if (auth.data?.user) return children;
  if (!auth.error) return null;
  return (
    <Box component="main" p="xl">
      <Loaded query={auth}>{() => null}</Loaded>
    </Box>
  );
}
