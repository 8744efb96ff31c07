import { Anchor, Badge, Button } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { Period } from '@/shared/series/period';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Panel } from '@/shared/ui/panel';
import { TextLink } from '@/shared/ui/text-link';
import { formatCount, formatMoment } from '@/shared/wording';
import { originalFileAddress } from './api';

interface SeriesVersionsProps {
  series: Schemas['SeriesDetail'];
  onShow: (version: number) => void;
}

export function SeriesVersions({ series, onShow }: SeriesVersionsProps) {
  const { projectId } = useProject();
  const columns: Column<Schemas['SeriesVersion']>[] = [
    { label: 'Version', cell: ({ number }) => number },
    { label: 'Added', cell: ({ createdAt }) => formatMoment(createdAt) },
    {
      label: 'Source',
      cell: ({ importId, fileName, run }) =>
        importId ? (
          <Anchor href={originalFileAddress(projectId, importId)} download fz="inherit">
            {fileName}
          </Anchor>
        ) : run ? (
          <TextLink href={routes.run(projectId, run.id)}>{run.title}</TextLink>
        ) : (
          'None'
        ),
    },
    { label: 'Period', cell: ({ summary }) => <Period of={summary} /> },
    { label: 'Values', numeric: true, cell: ({ summary }) => formatCount(summary.count) },
    {
      label: 'Shown',
      hideLabel: true,
      numeric: true,
      width: 90,
      cell: ({ number }) =>
        number === series.version ? (
          <Badge>Shown</Badge>
        ) : (
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label={`Show version ${number}`}
            onClick={() => onShow(number)}
          >
            Show
          </Button>
        ),
    },
  ];
  return (
    <Panel
      title="Versions"
      lead="Each import, and each filling of gaps, makes a version. A run keeps the one that it read."
    >
      <DataTable
        label="Versions"
        columns={columns}
        rows={series.versions}
        rowKey={({ number }) => number}
        pageSize={8}
      />
    </Panel>
  );
}
