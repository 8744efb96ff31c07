import { Alert, Group, Stack, Text } from '@mantine/core';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Fault } from '@/shared/api/client';

interface FailureProps {
  title?: string;
  fault: Fault | undefined;
  /** The way on. */
  children?: ReactNode;
}

/** A fault's place, cause and cure. */
export function Failure({ title, fault, children }: FailureProps) {
  if (!fault) return null;
  const { file, line, column } = fault.place ?? {};
  const place = [file, line && `line ${line}`, column && `column “${column}”`].filter(Boolean);
  return (
    <Alert
      radius="lg"
      bg="var(--qanat-fault)"
      title={title}
      styles={{ title: { color: 'var(--mantine-color-text)' } }}
      icon={<CircleAlert size={18} color="var(--mantine-color-error)" />}
    >
      <Stack gap={4} style={{ overflowWrap: 'anywhere' }}>
        {place.length > 0 && (
          <Text size="sm" fw={560}>
            {place.join(', ')}
          </Text>
        )}
        <Text size="sm">{fault.message}</Text>
        {children && (
          <Group gap="xs" mt="xs">
            {children}
          </Group>
        )}
      </Stack>
    </Alert>
  );
}
