'use client';

import { AccountMenu } from '@/features/accounts/account-menu';
import { AccountPage } from '@/features/accounts/account-page';
import { Shell } from '@/shared/layout/shell';

export default function Account() {
  return (
    <Shell account={<AccountMenu />}>
      <AccountPage />
    </Shell>
  );
}
