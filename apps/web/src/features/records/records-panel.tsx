import { formatNumber, labelWithUnit } from '@qanat/figures';
import { useQuery } from '@tanstack/react-query';
import { Activity } from 'lucide-react';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { seriesListQuery } from '@/shared/api/project-queries';
import { ImportButton } from '@/shared/project/import-button';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { OriginBadge } from '@/shared/series/origin-badge';
import { Period } from '@/shared/series/period';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Empty } from '@/shared/ui/empty';
import { Loaded } from '@/shared/ui/loaded';
import { Panel } from '@/shared/ui/panel';
import { SearchInput } from '@/shared/ui/search-input';
import { TextLink } from '@/shared/ui/text-link';
import {
  countOf,
  formatCount,
  formatStep,
  matchesSearch,
  missingShare,
  recordName,
  variableLabel,
} from '@/shared/wording';

const columnsIn = (projectId: string): Column<Schemas['Series']>[] => [
  {
    label: 'Record',
    cell: (series) => (
      <>
        <TextLink href={routes.series(projectId, series.id)}>{recordName(series)}</TextLink>{' '}
        <OriginBadge origin={series.origin} />
      </>
    ),
    sortBy: ({ name }) => name,
  },
  {
    label: 'Variable',
    cell: ({ variable, unit }) => labelWithUnit({ label: variableLabel(variable), unit }),
    sortBy: ({ variable }) => variable,
  },
  { label: 'Step', cell: ({ step }) => formatStep(step), sortBy: ({ step }) => step },
  {
    label: 'Period',
    cell: ({ summary }) => <Period of={summary} />,
    sortBy: ({ summary }) => summary.first,
  },
  {
    label: 'Values',
    numeric: true,
    cell: ({ summary }) => formatCount(summary.count),
    sortBy: ({ summary }) => summary.count,
  },
  {
    label: 'Missing',
    numeric: true,
    cell: ({ summary }) => formatNumber(missingShare(summary), 'percent'),
    sortBy: ({ summary }) => missingShare(summary),
  },
];

export function RecordsPanel({ pageSize }: { pageSize?: number }) {
  const { projectId } = useProject();
  const query = useQuery(seriesListQuery(projectId));
  const [search, setSearch] = useState('');
  const matches = ({ name, variable, station, origin }: Schemas['Series']) =>
    matchesSearch(search, name, variableLabel(variable), station?.name, station?.code, origin);

  return (
    <Loaded query={query}>
      {(series) =>
        series.length === 0 ? (
          <Empty
            icon={Activity}
            title="No records yet"
            description="A record is a gauge’s time series: discharge, rain, temperature. Studies start from one."
          >
            <ImportButton />
          </Empty>
        ) : (
          <Panel
            title={countOf(series.length, 'record')}
            actions={
              series.length > 5 && (
                <SearchInput label="Search records" value={search} onChange={setSearch} />
              )
            }
          >
            <DataTable
              label="Records"
              columns={columnsIn(projectId)}
              rows={series.filter(matches)}
              rowKey={({ id }) => id}
              pageSize={pageSize}
            />
          </Panel>
        )
      }
    </Loaded>
  );
}
