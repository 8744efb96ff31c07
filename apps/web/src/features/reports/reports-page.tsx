import { Button, Stack, Text } from '@mantine/core';
import { useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { Newspaper, Plus } from 'lucide-react';
import Link from 'next/link';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Empty } from '@/shared/ui/empty';
import { Loaded } from '@/shared/ui/loaded';
import { Page } from '@/shared/ui/page';
import { Panel } from '@/shared/ui/panel';
import { TextLink } from '@/shared/ui/text-link';
import { formatMoment } from '@/shared/wording';
import { regionsQuery, reportsQuery, schedulesQuery, type Region, type Report } from './api';
import { DeliveryBadge, ReportBadge } from './badges';
import { ScheduleCard } from './schedule-card';

function NewButton({
  href,
  primary,
  children,
}: {
  href: string;
  primary?: boolean;
  children: string;
}) {
  if (!useProject().canEdit) return null;
  return (
    <Button
      component={Link}
      href={href}
      variant={primary ? 'filled' : 'default'}
      size={primary ? 'sm' : 'xs'}
      leftSection={<Plus size={primary ? 16 : 14} />}
    >
      {children}
    </Button>
  );
}

function Bulletins() {
  const { projectId } = useProject();
  const query = useInfiniteQuery(reportsQuery(projectId));
  const columns: Column<Report>[] = [
    {
      label: 'Bulletin',
      cell: ({ id, title, headline, error }) => (
        <Stack gap={2} py={4} align="flex-start">
          <TextLink href={routes.report(projectId, id)}>{title}</TextLink>
          <Text size="sm" c="dimmed" lineClamp={2}>
            {headline ?? error?.message}
          </Text>
        </Stack>
      ),
    },
    { label: 'Made', width: 165, cell: ({ finishedAt }) => finishedAt && formatMoment(finishedAt) },
    { label: 'Status', width: 125, cell: (report) => <ReportBadge report={report} /> },
    {
      label: 'Mail',
      width: 140,
      cell: ({ deliveries, error }) => !error && <DeliveryBadge deliveries={deliveries} />,
    },
  ];
  return (
    <Loaded query={query}>
      {(reports) =>
        reports.length > 0 && (
          <Panel title="Bulletins">
            <DataTable
              label="Bulletins"
              columns={columns}
              rows={reports}
              rowKey={({ id }) => id}
              pageSize={12}
            />
            {query.hasNextPage && (
              <Button
                variant="default"
                loading={query.isFetchingNextPage}
                onClick={() => query.fetchNextPage()}
              >
                Load older bulletins
              </Button>
            )}
          </Panel>
        )
      }
    </Loaded>
  );
}

function Regions({ regions }: { regions: Region[] }) {
  const { projectId, canEdit } = useProject();
  const columns: Column<Region>[] = [
    {
      label: 'Region',
      cell: ({ id, name }) =>
        canEdit ? <TextLink href={routes.region(projectId, id)}>{name}</TextLink> : name,
    },
    {
      label: 'Outline',
      cell: ({ hasOutline }) => (hasOutline ? 'From a file' : 'From its stations'),
    },
    { label: 'Stations', numeric: true, cell: ({ stationIds }) => stationIds.length },
    { label: 'Districts', numeric: true, cell: ({ districts }) => districts.length },
  ];
  return (
    <Panel
      title="Regions"
      actions={<NewButton href={routes.region(projectId)}>New region</NewButton>}
    >
      <DataTable label="Regions" columns={columns} rows={regions} rowKey={({ id }) => id} />
    </Panel>
  );
}

export function ReportsPage() {
  const { projectId } = useProject();
  const regions = useQuery(regionsQuery(projectId));
  const schedules = useQuery(schedulesQuery(projectId));
  const hasRegions = Boolean(regions.data?.length);
  const newSchedule = (
    <NewButton primary href={routes.schedule(projectId)}>
      New schedule
    </NewButton>
  );
  return (
    <Page
      title="Reports"
      lead="Monthly drought bulletins, made and mailed on a schedule."
      actions={Boolean(schedules.data?.length) && newSchedule}
    >
      <Loaded query={schedules}>
        {(all) =>
          all.length > 0
            ? all.map((schedule) => <ScheduleCard key={schedule.id} schedule={schedule} />)
            : regions.data && (
                <Empty
                  icon={Newspaper}
                  title="No bulletin is scheduled"
                  description={
                    hasRegions
                      ? 'A schedule says when a region’s bulletin is made, and who gets it.'
                      : 'Start with a region: the stations, and the outline, that a bulletin covers.'
                  }
                >
                  {hasRegions ? (
                    newSchedule
                  ) : (
                    <NewButton primary href={routes.region(projectId)}>
                      New region
                    </NewButton>
                  )}
                </Empty>
              )
        }
      </Loaded>
      <Bulletins />
      <Loaded query={regions} height={120}>
        {(all) => hasRegions && <Regions regions={all} />}
      </Loaded>
    </Page>
  );
}
