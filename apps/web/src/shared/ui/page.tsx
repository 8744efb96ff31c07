import { Anchor, Group, Stack, Title } from '@mantine/core';
import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { HeadingRow, type HeadingProps } from './heading-row';

interface PageProps extends HeadingProps {
  back?: { href: string; label: string };
  children: ReactNode;
}

export function Page({ title, back, children, ...heading }: PageProps) {
  return (
    <Stack gap="lg">
      <title>{`${title} · Qanat`}</title>
      <HeadingRow {...heading} align="flex-end" room="30rem">
        {back && (
          <Anchor component={Link} href={back.href} size="sm" ml={-4}>
            <Group component="span" gap={2}>
              <ChevronLeft size={15} />
              {back.label}
            </Group>
          </Anchor>
        )}
        <Title order={1}>{title}</Title>
      </HeadingRow>
      {children}
    </Stack>
  );
}
