import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';
import { authStateQuery } from '@/shared/api/auth-state';
import type { Schemas } from '@/shared/api/client';
import { routes } from '@/shared/routes';
import { Loaded } from '@/shared/ui/loaded';
import { AccountForm } from './account-form';
import { Entrance } from './entrance';
import { EntranceStep } from './entrance-step';

/** The page that sent the visitor here, provided that it is one of the portal's own. */
function returnAddress(): string {
  const next = new URLSearchParams(location.search).get('next') ?? '';
  return /^\/\w[\w\-/?=&%]*$/.test(next) ? next : routes.projects;
}

function SignInOrUp({ hasAccounts, signUp }: Schemas['AuthState']) {
  const [isNew, setIsNew] = useState(false);
  if (!hasAccounts) {
    return (
      <EntranceStep title="Create the first account" lead="It becomes this portal’s administrator.">
        <AccountForm isNew needsCode={signUp === 'code'} />
      </EntranceStep>
    );
  }
  return (
    <EntranceStep title={isNew ? 'Create an account' : 'Sign in'}>
      <AccountForm
        isNew={isNew}
        onSwitch={signUp === 'open' ? () => setIsNew(!isNew) : undefined}
      />
      {signUp !== 'open' && (
        <Text size="sm" c="dimmed">
          New here? Ask a project’s owner for an invitation.
        </Text>
      )}
    </EntranceStep>
  );
}

export function SignInPage() {
  const router = useRouter();
  const auth = useQuery(authStateQuery);
  const isSignedIn = Boolean(auth.data?.user);
  useEffect(() => {
    if (isSignedIn) router.replace(returnAddress());
  }, [isSignedIn, router]);
  return (
    <Entrance>
      <Loaded query={auth} height={320}>
        {(state) => !isSignedIn && <SignInOrUp {...state} />}
      </Loaded>
    </Entrance>
  );
}
