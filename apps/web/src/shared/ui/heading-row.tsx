import { Group, Stack, Text, type GroupProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** What a page or a panel says about itself, and offers. */
export interface HeadingProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
}

interface HeadingRowProps extends Omit<HeadingProps, 'title'>, Pick<GroupProps, 'align'> {
  /** The width that the title keeps; with less, the actions go below it. */
  room: string;
  /** The title. */
  children: ReactNode;
}

export function HeadingRow({ lead, actions, align, room, children }: HeadingRowProps) {
  return (
    <Group justify="space-between" align={align} gap="sm">
      <Stack
        gap={4}
        flex={`1 1 ${room}`}
        miw={0}
        align="flex-start"
        style={{ overflowWrap: 'anywhere' }}
      >
        {children}
        {lead && (
          <Text size="sm" c="dimmed">
            {lead}
          </Text>
        )}
      </Stack>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}
