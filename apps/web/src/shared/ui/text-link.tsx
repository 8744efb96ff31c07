import { Anchor } from '@mantine/core';
import Link from 'next/link';
import type { ReactNode } from 'react';

export function TextLink({ href, children }: { href: string; children: ReactNode }) {
  return (
    <Anchor component={Link} href={href} prefetch={false} fz="inherit" fw={560}>
      <bdi>{children}</bdi>
    </Anchor>
  );
}
