'use client';

import { FigureView } from '@/shared/figures';
import { Group, NativeSelect, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import {
  densityChart,
  estimatePoint,
  quantity,
  responseChart,
  type ConditionalExplorer,
} from '@qanat/studies';
import { useDeferredValue, useMemo, useState } from 'react';
import { PredictorSlider } from './predictor-slider';

/** The target's distribution, which follows a slider for each predictor. */
export function ConditionalExplorerWidget({ data }: { data: ConditionalExplorer }) {
  const { target, predictors, seasons } = data;
  const [chosen, setChosen] = useState({ ...data.start, moved: 0 });
  const shown = useDeferredValue(chosen);
  const { estimate, charts } = useMemo(() => {
    const season = data.seasons[shown.season];
    const point = estimatePoint(data.model, shown.values, season.month);
    const figures = [
      responseChart(data, season, shown.values, shown.moved),
      densityChart(data, season, point),
    ];
    return {
      estimate: point,
      charts: figures.map((figure) => <FigureView key={figure.id} figure={figure} />),
    };
  }, [data, shown]);

  return (
    <Paper withBorder p="lg">
      <Stack>
        <Group justify="space-between" align="start">
          <div>
            <Title order={3}>What {target.label} to expect</Title>
            <Text role="status" aria-label="Estimate">
              <b>{quantity(estimate.mean, target)}</b> on average, and between{' '}
              {quantity(estimate.lower, target)} and {quantity(estimate.upper, target)} nine times
              in ten.
            </Text>
          </div>
          {seasons.length > 1 && (
            <NativeSelect
              aria-label="Month"
              value={chosen.season}
              data={seasons.map(({ name }, index) => ({ value: String(index), label: name }))}
              onChange={({ target: { value } }) => setChosen({ ...chosen, season: Number(value) })}
            />
          )}
        </Group>
        <SimpleGrid
          cols={{ base: 1, md: Math.min(2, predictors.length) }}
          spacing="xl"
          verticalSpacing="xs"
        >
          {predictors.map((predictor, index) => (
            <PredictorSlider
              key={index}
              predictor={predictor}
              range={seasons[chosen.season].ranges[index]}
              value={chosen.values[index]}
              onChange={(value) =>
                setChosen({ ...chosen, values: chosen.values.with(index, value), moved: index })
              }
            />
          ))}
        </SimpleGrid>
        <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
          {charts}
        </SimpleGrid>
      </Stack>
    </Paper>
  );
}
