'use client';

import { AccountMenu } from '@/features/accounts/account-menu';
import { AdministrationPage } from '@/features/administration/administration-page';
import { InvitationsPanel } from '@/features/invitations/invitations-panel';
import { Shell } from '@/shared/layout/shell';

export default function Administration() {
  return (
    <Shell account={<AccountMenu />}>
      <AdministrationPage invitations={<InvitationsPanel />} />
    </Shell>
  );
}
