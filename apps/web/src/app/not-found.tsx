'use client';

import { Button } from '@mantine/core';
import { Compass } from 'lucide-react';
import Link from 'next/link';
import { Shell } from '@/shared/layout/shell';
import { routes } from '@/shared/routes';
import { Empty } from '@/shared/ui/empty';
import { Page } from '@/shared/ui/page';

export default function NotFound() {
  return (
    <Shell>
      <Page title="No such page">
        <Empty
          icon={Compass}
          title="Nothing is at this address"
          description="Check it, or start from your projects."
        >
          <Button component={Link} href={routes.projects}>
            Go to the projects
          </Button>
        </Empty>
      </Page>
    </Shell>
  );
}
