import { Anchor, Button, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { authStateQuery } from '@/shared/api/auth-state';
import { faultOf, type Schemas } from '@/shared/api/client';
import { routes } from '@/shared/routes';
import { Failure } from '@/shared/ui/failure';
import { Loaded } from '@/shared/ui/loaded';
import { AccountForm } from './account-form';
import { acceptInvitation, offerQuery, signOut } from './api';
import { Entrance } from './entrance';
import { EntranceStep } from './entrance-step';

interface OfferProps {
  token: string;
  offer: Schemas['InvitationOffer'];
  user: Schemas['Account'] | null;
}

function Offer({ token, offer: { project, role, email, createdBy }, user }: OfferProps) {
  const [isNew, setIsNew] = useState(true);
  // A full load, as the page was begun as someone else.
  const enter = () => location.replace(project ? routes.project(project.id) : routes.projects);
  const acceptance = useMutation({ mutationFn: () => acceptInvitation(token), onSuccess: enter });
  const leaving = useMutation({
    mutationFn: signOut,
    meta: { failureTitle: 'You are still signed in' },
  });
  return (
    <EntranceStep
      title={`Join ${project?.name ?? 'Qanat'}`}
      lead={`${createdBy.name} invites you${role ? ` as ${role}` : ' to create an account'}.`}
    >
      {user ? (
        <>
          <Failure fault={faultOf(acceptance.error)} />
          <Text size="sm">You are signed in as {user.email}.</Text>
          <Button
            size="md"
            loading={acceptance.isPending || acceptance.isSuccess}
            onClick={() => acceptance.mutate()}
          >
            Accept the invitation
          </Button>
          <Anchor component="button" size="sm" onClick={() => leaving.mutate()}>
            Use another account
          </Anchor>
        </>
      ) : (
        <AccountForm
          isNew={isNew}
          invitation={{ token, email }}
          onCreated={enter}
          onSwitch={() => setIsNew(!isNew)}
        />
      )}
    </EntranceStep>
  );
}

export function InvitationPage({ token }: { token: string }) {
  const auth = useQuery(authStateQuery);
  const offer = useQuery(offerQuery(token));
  return (
    <Entrance>
      {offer.error ? (
        <EntranceStep title="This invitation cannot be used" lead={offer.error.message}>
          <Anchor href={routes.signIn()} size="sm">
            Sign in
          </Anchor>
        </EntranceStep>
      ) : (
        <Loaded query={auth} height={320}>
          {({ user }) => offer.data && <Offer token={token} offer={offer.data} user={user} />}
        </Loaded>
      )}
    </Entrance>
  );
}
