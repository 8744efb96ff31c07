import { EmptyState, Paper } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  description: string;
  /** The way on. */
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, description, children }: EmptyProps) {
  return (
    <Paper withBorder px="lg" py={56}>
      <EmptyState icon={<Icon />} variant="light" title={title} description={description}>
        {children && <EmptyState.Actions>{children}</EmptyState.Actions>}
      </EmptyState>
    </Paper>
  );
}
