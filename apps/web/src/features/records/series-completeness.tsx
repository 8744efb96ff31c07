import { Paper, SimpleGrid, Text } from '@mantine/core';
import type { Chart } from '@qanat/figures';
import { useMemo } from 'react';
import type { Schemas } from '@/shared/api/client';
import { FigureView } from '@/shared/figures';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Panel } from '@/shared/ui/panel';
import { countOf, formatCount, formatRecordTime } from '@/shared/wording';

const NEARLY_WHOLE = 0.95;

function coverageChart(coverage: Schemas['YearCoverage'][]): Chart {
  const bars = (name: string, colour: 'primary' | 'accent', complete: boolean) => {
    const years = coverage.filter(
      ({ present, expected }) => present >= NEARLY_WHOLE * expected === complete,
    );
    const x = years.map(({ year }) => year - coverage[0].year);
    const y = years.map(({ present, expected }) => (100 * present) / expected);
    return years.length > 0 ? [{ type: 'bars' as const, name, colour, x, y, width: 0.75 }] : [];
  };
  return {
    kind: 'chart',
    id: 'coverage',
    title: 'Coverage by year',
    caption: 'The share of each year’s steps that have a value.',
    x: { label: 'Year', scale: 'category', categories: coverage.map(({ year }) => String(year)) },
    y: { label: 'Coverage', unit: '%', domain: [0, 100] },
    layers: [...bars('95% or more', 'primary', true), ...bars('Less than 95%', 'accent', false)],
  };
}

const gapColumns: Column<Schemas['Gap']>[] = [
  {
    label: 'From',
    oneLine: true,
    cell: ({ start }) => formatRecordTime(start),
    sortBy: ({ start }) => start,
  },
  { label: 'To', oneLine: true, cell: ({ end }) => formatRecordTime(end) },
  {
    label: 'Missing values',
    numeric: true,
    cell: ({ steps }) => formatCount(steps),
    sortBy: ({ steps }) => steps,
  },
];

export function SeriesCompleteness({ series }: { series: Schemas['SeriesDetail'] }) {
  const { coverage, gaps, gapCount } = series;
  const chart = useMemo(() => coverageChart(coverage), [coverage]);
  const listed = gaps.length < gapCount ? `the longest ${gaps.length} listed` : 'longest first';
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="lg">
      <Paper withBorder p="lg" miw={0}>
        <FigureView figure={chart} height={240} />
      </Paper>
      <Panel title="Gaps" lead={gapCount > 0 && `${countOf(gapCount, 'gap')}, ${listed}.`}>
        {gapCount === 0 ? (
          <Text size="sm">No value is missing between the first and the last.</Text>
        ) : (
          <DataTable
            label="Gaps"
            columns={gapColumns}
            rows={gaps}
            rowKey={({ start }) => start}
            pageSize={5}
          />
        )}
      </Panel>
    </SimpleGrid>
  );
}
