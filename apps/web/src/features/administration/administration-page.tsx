import { useQuery } from '@tanstack/react-query';
import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { authStateQuery } from '@/shared/api/auth-state';
import { routes } from '@/shared/routes';
import { Empty } from '@/shared/ui/empty';
import { Page } from '@/shared/ui/page';
import { OutboxPanel } from './outbox-panel';
import { PeoplePanel } from './people-panel';
import { QueuePanel } from './queue-panel';

export function AdministrationPage({ invitations }: { invitations: ReactNode }) {
  const user = useQuery(authStateQuery).data?.user;
  return (
    <Page title="Administration" back={{ href: routes.projects, label: 'Projects' }}>
      {user?.isAdministrator ? (
        <>
          <PeoplePanel />
          {invitations}
          <QueuePanel />
          <OutboxPanel />
        </>
      ) : (
        <Empty icon={Lock} title="For administrators" description="One of them can make you one." />
      )}
    </Page>
  );
}
