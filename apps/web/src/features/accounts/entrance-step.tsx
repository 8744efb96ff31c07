import { Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { fieldError } from '@/shared/api/client';

interface EntranceStepProps {
  title: string;
  lead?: ReactNode;
  children: ReactNode;
}

export function EntranceStep({ title, lead, children }: EntranceStepProps) {
  return (
    <Stack>
      <title>{`${title} · Qanat`}</title>
      <div>
        <Title order={1} style={{ overflowWrap: 'anywhere' }}>
          {title}
        </Title>
        {lead && (
          <Text size="sm" c="dimmed" mt={4}>
            {lead}
          </Text>
        )}
      </div>
      {children}
    </Stack>
  );
}

/** The properties of a required input that shows its own part of `error`. */
export const requiredField = (name: string, error: Error | null) => ({
  name,
  required: true,
  withAsterisk: false,
  size: 'md',
  error: fieldError(error, name),
});

export const newPasswordHints = {
  description: 'At least 8 characters.',
  autoComplete: 'new-password',
};
