import { Group, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

/** The title and caption of a figure or a table, with `children` as its action. */
export function BlockHeading(props: { title: string; caption?: string; children: ReactNode }) {
  return (
    <Group justify="space-between" align="flex-start" wrap="nowrap" mb="sm">
      <div>
        <Title order={3}>{props.title}</Title>
        {props.caption && (
          <Text size="sm" c="dimmed" mt={2} maw="52rem">
            {props.caption}
          </Text>
        )}
      </div>
      {props.children}
    </Group>
  );
}
