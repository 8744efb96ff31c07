'use client';

import { FigureView } from '@/shared/figures';
import { Group, Paper, Slider, Stack, Text } from '@mantine/core';
import { droughtSlicer, type DroughtModels } from '@qanat/studies';
import { useMemo, useState } from 'react';

const inMonths = (months: number) => `${months} months`;

/** The probability of all three variables, sliced at the inter-arrival time that a slider picks. */
export function DroughtSlicesWidget({ data }: { data: DroughtModels }) {
  const slicer = useMemo(() => droughtSlicer(data), [data]);
  const { least, median, high, most } = slicer;
  const [interarrival, setInterarrival] = useState(high);
  const chart = useMemo(() => slicer.chart(interarrival), [slicer, interarrival]);
  return (
    <Paper withBorder p="lg">
      <Stack gap="sm">
        <FigureView figure={chart} height={380} />
        <Group gap="md" pb="md">
          <Text size="sm" fw={500}>
            Inter-arrival time (months)
          </Text>
          <Slider
            flex="1 1 240px"
            min={least}
            max={most}
            value={interarrival}
            onChange={setInterarrival}
            marks={[...new Set([least, median, high, most])].map((value) => ({
              value,
              label: value,
            }))}
            label={inMonths}
            thumbLabel="Inter-arrival time"
            thumbValueText={inMonths}
          />
        </Group>
      </Stack>
    </Paper>
  );
}
