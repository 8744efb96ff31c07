'use client';

import { SimpleGrid } from '@mantine/core';
import type { VineCalculator } from '@qanat/studies';
import { ConditionalPanel } from './conditional-panel';
import { PeriodPanel } from './period-panel';

export function VineCalculatorWidget({ data }: { data: VineCalculator }) {
  return (
    <SimpleGrid cols={{ base: 1, lg: 2 }}>
      <PeriodPanel calculator={data} />
      <ConditionalPanel calculator={data} />
    </SimpleGrid>
  );
}
