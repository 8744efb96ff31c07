'use client';

import { FigureView } from '@/shared/figures';
import {
  Grid,
  Group,
  NumberInput,
  Paper,
  SegmentedControl,
  Stack,
  Text,
  Title,
} from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { Layer } from '@qanat/figures';
import { mapTriple, type Triple } from '@qanat/stats';
import {
  conditionalRemark,
  interarrivalRemark,
  pairRatings,
  periodNames,
  tripleRatings,
  type DroughtCalculator,
} from '@qanat/studies';
import { useMemo, useState } from 'react';
import { RatingList } from './rating-list';

const SETTLE_MILLISECONDS = 200;
const LABELS = ['Severity', 'Duration (months)', 'Inter-arrival time (months)'];

/** A severity to three digits, and whole months. */
const rounded = (values: Triple<number>) =>
  mapTriple(values, (value, index) =>
    index === 0 ? Math.max(0, Number(value.toPrecision(3))) : Math.max(1, Math.round(value)),
  );

/** Contours over the droughts on record, and the return periods of a typed or dragged drought. */
export function DroughtCalculatorWidget({
  data: { models, charts, start },
}: {
  data: DroughtCalculator;
}) {
  const [kind, setKind] = useState<DroughtCalculator['charts'][number][0]>('and');
  const [counted, setCounted] = useState<'two' | 'three'>('two');
  const [values, setValues] = useState(() => rounded(start));
  // What is being typed may not be a number yet; `values` keeps the last one that was.
  const [typed, setTyped] = useState<Partial<Record<number, string | number>>>({});
  const [severity, duration, interarrival] = values;
  // Three variables take too long to rate at every step of a drag.
  const [settled] = useDebouncedValue(values, SETTLE_MILLISECONDS);
  const threeRatings = useMemo(
    () => (counted === 'three' ? tripleRatings(models, settled) : null),
    [counted, models, settled],
  );
  const marker = useMemo(
    (): Layer[] => [
      {
        ...{ type: 'points', name: 'Your drought', colour: 'ink', shape: 'ring', size: 10 },
        x: [severity],
        y: [duration],
      },
    ],
    [severity, duration],
  );
  const chart = charts.find(([shown]) => shown === kind)?.[1];
  const remark = threeRatings && interarrivalRemark(duration, interarrival);

  function pick(x: number, y: number) {
    setTyped({});
    setValues(rounded([x, y, interarrival]));
  }

  function type(index: number, text: string | number) {
    setTyped({ ...typed, [index]: text });
    const number = Number(text);
    if (number > 0) setValues(mapTriple(values, (value, i) => (i === index ? number : value)));
  }

  return (
    <Paper withBorder p="lg">
      <Grid gap="xl">
        {chart && (
          <Grid.Col span={{ base: 12, lg: 7 }}>
            <Stack gap="sm">
              <FigureView
                figure={chart}
                height={500}
                extraLayers={marker}
                picked={{ x: severity, y: duration }}
                onPick={pick}
              />
              <Group>
                <SegmentedControl
                  aria-label="Kind of return period"
                  size="xs"
                  value={kind}
                  onChange={setKind}
                  data={charts.map(([value]) => ({ value, label: periodNames[value] }))}
                />
              </Group>
            </Stack>
          </Grid.Col>
        )}
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <Stack gap="sm">
            <div>
              <Title order={3}>How rare is this drought?</Title>
              <Text size="sm" c="dimmed">
                Type its values, or move the ring on the chart by dragging or with the arrow keys.
              </Text>
            </div>
            <SegmentedControl
              aria-label="Variables"
              size="xs"
              value={counted}
              onChange={setCounted}
              data={[
                { value: 'two', label: 'Severity and duration' },
                { value: 'three', label: 'With inter-arrival time' },
              ]}
            />
            <Group grow align="end">
              {LABELS.slice(0, threeRatings ? 3 : 2).map((label, index) => (
                <NumberInput
                  key={label}
                  label={label}
                  value={typed[index] ?? values[index]}
                  onChange={(text) => type(index, text)}
                  min={index === 0 ? 0 : 1}
                  allowNegative={false}
                  allowDecimal={index === 0}
                />
              ))}
            </Group>
            {remark && (
              <Text size="sm" role="status">
                {remark}
              </Text>
            )}
            <RatingList
              title="Return period"
              ratings={threeRatings ?? pairRatings(models, { severity, duration })}
              highlighted={threeRatings ? undefined : kind}
            />
            <Text size="xs" c="dimmed">
              {conditionalRemark}
            </Text>
          </Stack>
        </Grid.Col>
      </Grid>
    </Paper>
  );
}
