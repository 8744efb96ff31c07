'use client';

import { FigureView } from '@/shared/figures';
import { useRunContext } from '@/shared/results/run-context';
import {
  Button,
  Grid,
  Group,
  NumberInput,
  Paper,
  SegmentedControl,
  SimpleGrid,
  Stack,
  Text,
  Title,
} from '@mantine/core';
import { labelWithUnit, type Layer } from '@qanat/figures';
import { contourKinds, createJoint } from '@qanat/stats';
import {
  axisOf,
  conditionalChanceChart,
  conditionalDensityChart,
  periodNames,
  type JointCalculator,
} from '@qanat/studies';
import { useDeferredValue, useMemo, useState } from 'react';
import { PeriodList } from './period-list';
import { useRatedEvent } from './use-rated-event';

type Point = Record<'x' | 'y', number>;

const rounded = ({ x, y }: Point): Point => ({
  x: Number(x.toPrecision(4)),
  y: Number(y.toPrecision(4)),
});

/** Contours over the observations, and every return period of a typed or dragged event. */
export function JointCalculatorWidget({ data }: { data: JointCalculator }) {
  const { variables, noun } = data;
  const runAgain = useRunContext()?.runAgain;
  const joint = useMemo(() => createJoint(data.model), [data.model]);
  const [kind, setKind] = useState(data.designKind);
  const [point, setPoint] = useState(() => rounded(data.start));
  // What is being typed may not be a number yet; the point keeps the last one that was.
  const [typed, setTyped] = useState<Partial<Record<keyof Point, string | number>>>({});
  const event = useRatedEvent(joint, data, point);

  const marker = useMemo(
    (): Layer[] => [
      {
        ...{ type: 'points', name: `Your ${noun}`, colour: 'ink', shape: 'ring', size: 10 },
        x: [point.x],
        y: [point.y],
      },
    ],
    [noun, point],
  );
  const givenX = useDeferredValue(point.x);
  const conditional = useMemo(
    () =>
      [conditionalChanceChart, conditionalDensityChart].map((chart, index) => (
        <Paper key={index} withBorder p="lg">
          <FigureView figure={chart(joint, variables, givenX)} />
        </Paper>
      )),
    [joint, variables, givenX],
  );

  function pick(x: number, y: number) {
    setTyped({});
    setPoint(rounded({ x, y }));
  }

  function type(axis: keyof Point, text: string | number) {
    setTyped({ ...typed, [axis]: text });
    if (text !== '' && Number.isFinite(Number(text))) setPoint({ ...point, [axis]: Number(text) });
  }

  return (
    <Stack>
      <Paper withBorder p="lg">
        <Grid gap="xl">
          <Grid.Col span={{ base: 12, lg: 8 }}>
            <Stack gap="sm">
              <FigureView
                figure={data.charts[kind]}
                height={520}
                extraLayers={marker}
                picked={point}
                onPick={pick}
              />
              <Group justify="space-between">
                <SegmentedControl
                  aria-label="Kind of return period"
                  size="xs"
                  value={kind}
                  onChange={setKind}
                  data={contourKinds.map((value) => ({ value, label: periodNames[value] }))}
                />
                {runAgain && kind !== data.designKind && (
                  <Button size="xs" variant="light" onClick={() => runAgain({ design: kind })}>
                    Design by this criterion, with its band
                  </Button>
                )}
              </Group>
            </Stack>
          </Grid.Col>
          <Grid.Col span={{ base: 12, lg: 4 }}>
            <Stack gap="sm">
              <div>
                <Title order={3}>How rare is this {noun}?</Title>
                <Text size="sm" c="dimmed">
                  Type its values, or move the ring on the chart by dragging or with the arrow keys.
                </Text>
              </div>
              <Group grow align="end">
                {(['x', 'y'] as const).map((axis, index) => (
                  <NumberInput
                    key={axis}
                    label={labelWithUnit(axisOf(variables[index]))}
                    value={typed[axis] ?? point[axis]}
                    onChange={(text) => type(axis, text)}
                    step={10 ** Math.floor(Math.log10(Math.abs(data.start[axis]) || 1) - 1)}
                  />
                ))}
              </Group>
              <PeriodList event={event} calculator={data} highlighted={kind} />
            </Stack>
          </Grid.Col>
        </Grid>
      </Paper>
      <SimpleGrid cols={{ base: 1, md: 2 }}>{conditional}</SimpleGrid>
    </Stack>
  );
}
