import { useQuery } from '@tanstack/react-query';
import { ChartScatter } from 'lucide-react';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { eventSetsQuery } from '@/shared/api/project-queries';
import { ImportButton } from '@/shared/project/import-button';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { NewStudyButton } from '@/shared/studies/study-buttons';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Empty } from '@/shared/ui/empty';
import { Loaded } from '@/shared/ui/loaded';
import { Page } from '@/shared/ui/page';
import { Panel } from '@/shared/ui/panel';
import { SearchInput } from '@/shared/ui/search-input';
import { TextLink } from '@/shared/ui/text-link';
import { countOf, formatCount, formatMoment, humanize, matchesSearch } from '@/shared/wording';

const columnsIn = (projectId: string): Column<Schemas['EventSet']>[] => [
  {
    label: 'Set of events',
    cell: ({ id, name }) => <TextLink href={routes.eventSet(projectId, id)}>{name}</TextLink>,
    sortBy: ({ name }) => name,
  },
  { label: 'Traits', cell: ({ columns }) => columns.map(({ name }) => humanize(name)).join(', ') },
  { label: 'Added', cell: (set) => formatMoment(set.createdAt), sortBy: (set) => set.createdAt },
  {
    label: 'Events',
    numeric: true,
    cell: ({ count }) => formatCount(count),
    sortBy: ({ count }) => count,
  },
  { label: 'Excluded', numeric: true, cell: ({ excludedCount }) => formatCount(excludedCount) },
];

export function EventSetsPage() {
  const { projectId } = useProject();
  const query = useQuery(eventSetsQuery(projectId));
  const [search, setSearch] = useState('');
  return (
    <Page title="Events" lead="What studies have found in the records, and imported tables.">
      <Loaded query={query}>
        {(sets) =>
          sets.length === 0 ? (
            <Empty
              icon={ChartScatter}
              title="No events yet"
              description="A study that finds events in a record keeps them here. A ready table of events can be imported too."
            >
              <NewStudyButton />
              <ImportButton variant="default" />
            </Empty>
          ) : (
            <Panel
              title={countOf(sets.length, 'set')}
              actions={
                sets.length > 5 && (
                  <SearchInput label="Search sets" value={search} onChange={setSearch} />
                )
              }
            >
              <DataTable
                label="Sets of events"
                columns={columnsIn(projectId)}
                rows={sets.filter(({ name }) => matchesSearch(search, name))}
                rowKey={({ id }) => id}
              />
            </Panel>
          )
        }
      </Loaded>
    </Page>
  );
}
