import { Stack, Text } from '@mantine/core';
import { spaceTimes } from '@qanat/figures';
import type { Schemas } from '@/shared/api/client';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Disclosure } from '@/shared/ui/disclosure';
import { formatCount, formatRecordTime, withUnit } from '@/shared/wording';

type Finding = Schemas['QualityFinding'];
type Span = Finding['spans'][number];

const spanColumns = (unit: string | null): Column<Span>[] => [
  { label: 'From', oneLine: true, cell: ({ start }) => formatRecordTime(start) },
  { label: 'To', oneLine: true, cell: ({ end }) => formatRecordTime(end) },
  { label: 'Steps', numeric: true, cell: ({ steps }) => formatCount(steps) },
  {
    label: 'Value',
    numeric: true,
    cell: ({ value }) => (value === null ? 'Missing' : withUnit(value, unit)),
  },
];

/** What the checks of a series found, each finding with its worst cases. */
export function QualityReport({ findings, unit }: { findings: Finding[]; unit: string | null }) {
  if (findings.length === 0) {
    return (
      <Text size="sm">
        The checks found no gaps, impossible values, long constant runs, outliers or break in the
        mean.
      </Text>
    );
  }
  return (
    <Stack gap="sm">
      {findings.map(({ code, title, message, count, spans }) => (
        <div key={code}>
          <Text size="sm" maw="110ch">
            <b>{title}.</b> {spaceTimes(message)}
          </Text>
          {spans.length > 1 && (
            <Disclosure
              label={`${title}: ${count > spans.length ? 'the worst' : 'all'} ${spans.length}`}
            >
              <DataTable
                label={title}
                columns={spanColumns(unit)}
                rows={spans}
                rowKey={({ start }) => start}
                pageSize={10}
              />
            </Disclosure>
          )}
        </div>
      ))}
    </Stack>
  );
}
