import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import { formatNumber } from '@qanat/figures';
import { Fragment, useMemo, useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { ChartPlot } from '@/shared/figures';
import { envelopeChart } from '@/shared/series/envelope-chart';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { countOf, formatCount, formatPeriod, formatStep, withUnit } from '@/shared/wording';
import type { SeriesOverride, Upload } from './api';
import { UnitInput, VariableSelect } from './override-inputs';
import { SeriesDetails } from './series-details';

type Series = Schemas['PreviewSeries'];

interface PreviewSeriesProps {
  series: Series[];
  overrides: Upload['overrides'];
  onChange: (overrides: Upload['overrides']) => void;
  /** Sets what is assumed of every series that the file leaves unsaid. */
  options: Upload['options'];
  onOptions: (options: Upload['options']) => void;
}

function describeChange({ existing }: Series): string {
  if (!existing) return 'New record';
  const { name, version, added, changed, removed } = existing;
  if (added + changed + removed === 0) return `Same as “${name}”`;
  const counts = Object.entries({ new: added, changed, removed })
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${formatCount(count)} ${kind}`);
  return `Version ${version + 1} of “${name}”: ${counts.join(', ')}`;
}

const withNote = (text: string, note: string) => (
  <>
    <div>
      {text.split(/ (?=to )/).map((end, index) => (
        <Fragment key={index}>
          {index > 0 && ' '}
          <span style={{ whiteSpace: 'nowrap' }}>{end}</span>
        </Fragment>
      ))}
    </div>
    <Text size="xs" c="dimmed">
      {note}
    </Text>
  </>
);

/** The series of a file, with a plot of one and the corrections of each. */
export function PreviewSeries(props: PreviewSeriesProps) {
  const { series, overrides, onChange, options, onOptions } = props;
  const [plottedName, setPlottedName] = useState<string>();
  const plotted = series.find(({ name }) => name === plottedName) ?? series.at(0);
  const chart = useMemo(() => plotted?.plot && envelopeChart(plotted, plotted.plot), [plotted]);
  const override = (name: string, patch: SeriesOverride) =>
    onChange({ ...overrides, [name]: { ...overrides[name], ...patch } });
  const skipped = Object.keys(overrides).filter((name) => overrides[name].skip);
  const isSeveral = series.length > 1;
  if (series.length + skipped.length === 0) return null;

  const columns: Column<Series>[] = [
    {
      label: 'Record',
      cell: (row) => (
        <>
          {isSeveral && row.plot && row !== plotted ? (
            <Anchor
              component="button"
              fz="sm"
              ta="left"
              aria-label={`Plot ${row.name}`}
              onClick={() => setPlottedName(row.name)}
            >
              {row.name}
            </Anchor>
          ) : (
            <b>{row.name}</b>
          )}
          <Text size="xs" c="dimmed">
            {describeChange(row)}
          </Text>
        </>
      ),
    },
    {
      label: 'Variable',
      cell: ({ name, variable }) => (
        <VariableSelect
          of={name}
          value={variable}
          onChange={(to) => override(name, { variable: to })}
        />
      ),
    },
    {
      label: 'Unit in the file',
      cell: ({ name }) => (
        <UnitInput
          of={name}
          value={overrides[name]?.unit}
          onChange={(unit) => override(name, { unit })}
        />
      ),
    },
    {
      label: 'Period',
      cell: ({ summary, step }) => withNote(formatPeriod(summary), formatStep(step)),
    },
    {
      label: 'Values',
      cell: ({ summary: { min, max, count, missing }, unit }) =>
        withNote(
          `${formatNumber(min)} to ${withUnit(max, unit)}`,
          `${countOf(count, 'value')}, ${formatCount(missing)} missing`,
        ),
    },
    {
      label: 'Quality',
      cell: ({ quality }) => (
        <Text size="xs" maw={150} c={quality?.length ? undefined : 'dimmed'}>
          {quality
            ? quality.map(({ title }) => title).join(', ') || 'No doubts'
            : 'On its page, once imported'}
        </Text>
      ),
    },
  ];
  const skipColumn: Column<Series> = {
    label: 'Actions',
    hideLabel: true,
    cell: ({ name }) => (
      <Button
        variant="subtle"
        size="compact-xs"
        aria-label={`Leave out ${name}`}
        onClick={() => override(name, { skip: true })}
      >
        Leave out
      </Button>
    ),
  };

  return (
    <Stack gap="sm">
      {chart && <ChartPlot chart={chart} height={200} />}
      {isSeveral && (
        <Group gap="xs">
          <Text size="sm">For all whose header does not say:</Text>
          <VariableSelect
            of="all records"
            value={(options.variable ?? null) as Series['variable']}
            onChange={(variable) => onOptions({ ...options, variable: variable ?? undefined })}
          />
          <UnitInput
            of="all records"
            value={options.unit as string | undefined}
            onChange={(unit) => onOptions({ ...options, unit })}
          />
        </Group>
      )}
      <DataTable
        label={`Records: ${series[0]?.name ?? 'none'}${isSeveral ? ' and others' : ''}`}
        columns={isSeveral ? [...columns, skipColumn] : columns}
        rows={series}
        rowKey={({ name }) => name}
        pageSize={8}
      />
      {plotted && <SeriesDetails series={plotted} />}
      {skipped.length > 0 && (
        <Group gap="xs">
          <Text size="sm">Left out:</Text>
          {skipped.map((name) => (
            <Button
              key={name}
              variant="default"
              size="compact-xs"
              onClick={() => override(name, { skip: undefined })}
            >
              Put back {name}
            </Button>
          ))}
        </Group>
      )}
    </Stack>
  );
}
