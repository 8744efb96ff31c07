import { Alert, Button, Group, Loader, Paper, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { DataTable, type Column } from '@/shared/ui/data-table';
import { Failure } from '@/shared/ui/failure';
import { Loaded } from '@/shared/ui/loaded';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { Page } from '@/shared/ui/page';
import { Panel } from '@/shared/ui/panel';
import { TextLink } from '@/shared/ui/text-link';
import { countOf, formatMoment } from '@/shared/wording';
import {
  bulletinQuery,
  reportFileUrl,
  reportQuery,
  retryReport,
  reviseReport,
  type Report,
} from './api';
import { DeliveryBadge } from './badges';
import { BulletinView } from './bulletin-view';

const deliveryColumns: Column<Report['deliveries'][number]>[] = [
  { label: 'To', cell: ({ recipient }) => recipient },
  { label: 'Subject', cell: ({ subject }) => subject },
  { label: 'State', width: 140, cell: (delivery) => <DeliveryBadge deliveries={[delivery]} /> },
  {
    label: 'Detail',
    cell: ({ status, sentAt, error, attempts }) => {
      if (sentAt) return formatMoment(sentAt);
      if (status === 'kept') return 'The portal has no mail server.';
      return error && `After ${countOf(attempts, 'attempt')}: ${error}`;
    },
  },
];

function RetryButton({ report, children }: { report: Report; children: string }) {
  const { projectId, canEdit } = useProject();
  const retry = useMutation({
    mutationFn: () => retryReport(projectId, report.id),
    meta: { failureTitle: 'It could not be tried again' },
  });
  if (!canEdit) return null;
  return (
    <Button variant="default" size="xs" loading={retry.isPending} onClick={() => retry.mutate()}>
      {children}
    </Button>
  );
}

function ReviseButton({ report }: { report: Report }) {
  const { projectId, canEdit } = useProject();
  const router = useRouter();
  const revise = useMutation({
    mutationFn: () => reviseReport(projectId, report.id),
    meta: { failureTitle: 'No revision was made' },
    onSuccess: ({ id }) => router.push(routes.report(projectId, id)),
  });
  if (!canEdit || report.revision === null || report.replacedById || !report.scheduleId)
    return null;
  return (
    <Button variant="default" loading={revise.isPending} onClick={() => revise.mutate()}>
      Revise with late data
    </Button>
  );
}

function Content({ report }: { report: Report }) {
  const { projectId } = useProject();
  const isMade = report.status === 'succeeded';
  const bulletin = useQuery({ ...bulletinQuery(projectId, report.id), enabled: isMade });
  if (report.error) {
    return (
      <Failure title="This bulletin could not be made" fault={report.error}>
        <RetryButton report={report}>Try again</RetryButton>
      </Failure>
    );
  }
  if (!isMade) {
    return (
      <Paper role="status" withBorder p="xl">
        <Group justify="center">
          <Loader size="sm" />
          <Text>The bulletin is being made. You can leave this page.</Text>
        </Group>
      </Paper>
    );
  }
  const fileUrl = (key: string) => reportFileUrl(projectId, report.id, key);
  return (
    <Loaded query={bulletin} height={480}>
      {(content) => <BulletinView {...content} files={report.files} fileUrl={fileUrl} />}
    </Loaded>
  );
}

function leadOf({ revision, status, finishedAt }: Report): string | undefined {
  if (revision === null) return 'A preview: it is mailed to nobody, and kept for a week.';
  if (status !== 'succeeded' || !finishedAt) return undefined;
  return `${revision > 0 ? `Revision ${revision}, issued` : 'Issued'} ${formatMoment(finishedAt)}. It will not change.`;
}

/** `actions` are offered once the bulletin is made. */
export function ReportPage({ reportId, actions }: { reportId: string; actions?: ReactNode }) {
  const { projectId } = useProject();
  return (
    <LoadedPage
      query={useQuery(reportQuery(projectId, reportId))}
      list={{ href: routes.reports(projectId), label: 'reports' }}
    >
      {(report) => (
        <Page
          title={report.title}
          lead={leadOf(report)}
          back={{ href: routes.reports(projectId), label: 'Reports' }}
          actions={
            report.status === 'succeeded' && (
              <>
                {actions}
                <ReviseButton report={report} />
              </>
            )
          }
        >
          {report.replacedById && (
            <Alert radius="lg" bg="var(--qanat-caution)">
              Late data has replaced this bulletin.{' '}
              <TextLink href={routes.report(projectId, report.replacedById)}>
                Open its latest revision
              </TextLink>
            </Alert>
          )}
          <Content report={report} />
          {report.deliveries.length > 0 && (
            <Panel
              title="Mail"
              actions={
                !report.error &&
                report.deliveries.some(
                  ({ status }) => status === 'failed' || status === 'kept',
                ) && <RetryButton report={report}>Send the rest again</RetryButton>
              }
            >
              <DataTable
                label="Deliveries"
                columns={deliveryColumns}
                rows={report.deliveries}
                rowKey={({ id }) => id}
              />
            </Panel>
          )}
        </Page>
      )}
    </LoadedPage>
  );
}
