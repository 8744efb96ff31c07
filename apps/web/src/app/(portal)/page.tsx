'use client';

import { AccountMenu } from '@/features/accounts/account-menu';
import { ProjectsPage } from '@/features/projects/projects-page';
import { Shell } from '@/shared/layout/shell';

export default function Projects() {
  return (
    <Shell account={<AccountMenu />}>
      <ProjectsPage />
    </Shell>
  );
}
