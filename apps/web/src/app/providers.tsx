'use client';

import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { createQueryClient } from '@/shared/api/query-client';
import { WidgetRegistryContext } from '@/shared/results/widget-registry';
import { cssVariables, theme } from '@/shared/theme/theme';
import { widgets } from './widgets';

export function Providers({ children }: { children: ReactNode }) {
  const [queryClient] = useState(createQueryClient);
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <Notifications />
      <QueryClientProvider client={queryClient}>
        <WidgetRegistryContext value={widgets}>{children}</WidgetRegistryContext>
      </QueryClientProvider>
    </MantineProvider>
  );
}
