import { Stack, Text } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';
import { QualityReport } from '@/shared/series/quality-report';
import { DataTable } from '@/shared/ui/data-table';
import { Disclosure } from '@/shared/ui/disclosure';
import { formatRecordTime } from '@/shared/wording';

type Example = Schemas['ExistingSeries']['examples'][number];

/** Enough digits to show a small correction, and too few for the noise of a conversion. */
const exactly = (value: number) => String(Number(value.toPrecision(10)));

/** What one series of a file would change in the project, and what its checks found. */
export function SeriesDetails({ series }: { series: Schemas['PreviewSeries'] }) {
  const { name, unit, existing, quality } = series;
  const inUnit = unit ? ` (${unit})` : '';
  return (
    <Stack gap={4}>
      {existing && existing.added + existing.examples.length > 0 && (
        <Disclosure
          label={`What changes in ${existing.name}`}
          reveal={existing.examples.length > 0}
        >
          <Stack gap="xs" maw={640}>
            <Text size="sm">{existing.message}</Text>
            {existing.examples.length > 0 && (
              <DataTable<Example>
                label={`Earliest changes in ${existing.name}`}
                columns={[
                  { label: 'Time', oneLine: true, cell: ({ time }) => formatRecordTime(time) },
                  {
                    label: `Stored${inUnit}`,
                    numeric: true,
                    cell: ({ previous }) => exactly(previous),
                  },
                  {
                    label: `In the file${inUnit}`,
                    numeric: true,
                    cell: ({ next }) => (next === null ? 'Missing' : exactly(next)),
                  },
                ]}
                rows={existing.examples}
                rowKey={({ time }) => time}
                pageSize={5}
              />
            )}
          </Stack>
        </Disclosure>
      )}
      {quality && (
        <Disclosure label={`Quality of ${name}`}>
          <QualityReport findings={quality} unit={unit} />
        </Disclosure>
      )}
    </Stack>
  );
}
