'use client';

import {
  ActionIcon,
  Badge,
  Grid,
  Group,
  Paper,
  SegmentedControl,
  Select,
  Stack,
  Text,
} from '@mantine/core';
import { formatNumber } from '@qanat/figures';
import {
  floodTraits,
  hydrographChart,
  largestFirst,
  readableTime,
  type FloodEvent,
  type FloodHydrographs,
} from '@qanat/studies';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { FigureView } from '@/shared/figures';

const orders = [
  { value: 'peak', label: 'Highest first' },
  { value: 'date', label: 'By date' },
];

function FloodFacts({ event }: { event: FloodEvent }) {
  const facts = [
    ...floodTraits.map(({ key, label, unit }) => [label, `${formatNumber(event[key])} ${unit}`]),
    ['Start', readableTime(event.start)],
    ['End', readableTime(event.end)],
  ];
  return (
    <Stack component="dl" gap={6} m={0}>
      {facts.map(([label, value]) => (
        <Group key={label} justify="space-between" gap="xs">
          <Text component="dt" size="sm" c="dimmed">
            {label}
          </Text>
          <Text component="dd" size="sm" fw={500} m={0}>
            {value}
          </Text>
        </Group>
      ))}
    </Stack>
  );
}

/** Any one flood's hydrograph and traits. It opens on the highest. */
export function FloodHydrographsWidget({ data }: { data: FloodHydrographs }) {
  const [order, setOrder] = useState('peak');
  const [peakTime, setPeakTime] = useState<string | null>(null);

  const byPeak = useMemo(() => largestFirst(data.events), [data.events]);
  const events = order === 'peak' ? byPeak : data.events;
  const event = events.find((candidate) => candidate.peakTime === peakTime) ?? byPeak[0];
  const position = events.indexOf(event);
  const chart = useMemo(() => hydrographChart(event), [event]);
  const choices = useMemo(
    () =>
      events.map(({ peakTime, peak }) => ({
        value: peakTime,
        label: `${readableTime(peakTime)} · ${formatNumber(peak)} m³/s`,
      })),
    [events],
  );

  const stepButton = (label: string, Icon: typeof ChevronLeft, target?: FloodEvent) => (
    <ActionIcon
      variant="default"
      size="lg"
      aria-label={label}
      disabled={!target}
      onClick={() => target && setPeakTime(target.peakTime)}
    >
      <Icon size={18} aria-hidden />
    </ActionIcon>
  );

  return (
    <Paper withBorder p="lg" component="section" aria-label="Flood hydrographs">
      <Grid gap="xl">
        <Grid.Col span={{ base: 12, md: 4 }}>
          <Stack gap="md">
            <Select
              label="Flood"
              data={choices}
              value={event.peakTime}
              onChange={setPeakTime}
              allowDeselect={false}
              searchable
              nothingFoundMessage="No flood matches"
            />
            <SegmentedControl
              aria-label="Order of floods"
              size="xs"
              data={orders}
              value={order}
              onChange={setOrder}
            />
            <Group justify="space-between" wrap="nowrap">
              {stepButton('Previous flood', ChevronLeft, events[position - 1])}
              <Text size="sm" c="dimmed" aria-live="polite">
                {position + 1} of {events.length}
              </Text>
              {stepButton('Next flood', ChevronRight, events[position + 1])}
            </Group>
            <FloodFacts event={event} />
            {!event.complete && (
              <Badge variant="default" tt="none">
                Incomplete: left out of fits
              </Badge>
            )}
          </Stack>
        </Grid.Col>
        <Grid.Col span={{ base: 12, md: 8 }}>
          <FigureView figure={chart} />
        </Grid.Col>
      </Grid>
    </Paper>
  );
}
