import { Badge, Button, Stack, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Sigma } from 'lucide-react';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { NewStudyButton } from '@/shared/studies/study-buttons';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Empty } from '@/shared/ui/empty';
import { Loaded } from '@/shared/ui/loaded';
import { Panel } from '@/shared/ui/panel';
import { SearchInput } from '@/shared/ui/search-input';
import { TextLink } from '@/shared/ui/text-link';
import { formatMoment, matchesSearch } from '@/shared/wording';
import { runHistoryQuery } from './api';

type Run = Schemas['Run'];

const statuses: Record<Run['status'], { label: string; color: string }> = {
  queued: { label: 'Waiting', color: 'gray' },
  running: { label: 'Running', color: 'blue' },
  succeeded: { label: 'Done', color: 'water' },
  failed: { label: 'Failed', color: 'pink' },
  cancelled: { label: 'Cancelled', color: 'gray' },
};

const columnsIn = (projectId: string): Column<Run>[] => [
  {
    label: 'Run',
    cell: ({ id, title, headline, error }) => (
      <Stack gap={2} py={4} align="flex-start">
        <TextLink href={routes.run(projectId, id)}>{title}</TextLink>
        <Text size="sm" c="dimmed" lineClamp={2}>
          {headline ?? error?.message}
        </Text>
      </Stack>
    ),
  },
  {
    label: 'Started',
    width: 165,
    cell: ({ createdAt, createdBy }) => (
      <>
        {formatMoment(createdAt)}
        <Text size="xs" c="dimmed">
          {createdBy?.name}
        </Text>
      </>
    ),
  },
  {
    label: 'Status',
    width: 105,
    cell: ({ status }) => <Badge color={statuses[status].color}>{statuses[status].label}</Badge>,
  },
];

/** The project's runs, newest first: all of them, or only the `latest` few. */
export function RunHistory({ latest }: { latest?: number }) {
  const { projectId } = useProject();
  const query = useInfiniteQuery(runHistoryQuery(projectId, latest ?? 100));
  const [search, setSearch] = useState('');
  const matches = (run: Run) => matchesSearch(search, run.title, run.headline, run.createdBy?.name);

  return (
    <Loaded query={query}>
      {(runs) =>
        runs.length === 0 ? (
          <Empty
            icon={Sigma}
            title="No studies yet"
            description="Each run is kept here with its inputs and options, so that it can be checked and repeated."
          >
            <NewStudyButton />
          </Empty>
        ) : (
          <Panel
            title={latest ? 'Latest studies' : 'History'}
            actions={
              !latest && <SearchInput label="Search runs" value={search} onChange={setSearch} />
            }
          >
            <DataTable
              label="Runs"
              columns={columnsIn(projectId)}
              rows={runs.filter(matches)}
              rowKey={({ id }) => id}
              pageSize={20}
            />
            {!latest && query.hasNextPage && (
              <Button
                variant="default"
                loading={query.isFetchingNextPage}
                onClick={() => query.fetchNextPage()}
              >
                Load older runs
              </Button>
            )}
          </Panel>
        )
      }
    </Loaded>
  );
}
