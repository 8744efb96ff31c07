import { Button, Group, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Link2 } from 'lucide-react';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import type { Column } from '@/shared/ui/data-table';
import { Dialog } from '@/shared/ui/dialog';
import { DialogButton } from '@/shared/ui/dialog-button';
import { Form } from '@/shared/ui/form';
import { expiryColumn, LifetimeSelect } from '@/shared/ui/lifetime-select';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { Secret } from '@/shared/ui/secret';
import { TextLink } from '@/shared/ui/text-link';
import { formatMoment } from '@/shared/wording';
import { createShareLink, revokeShareLink, shareLinksQuery } from './api';

type ShareLink = Schemas['ShareLink'];
type Target = Pick<Schemas['NewShareLink'], 'runId' | 'reportId'>;

/** The links to one target, or all of the project's. */
function LinksTable({ target, onRevoked }: { target?: Target; onRevoked?: () => void }) {
  const { projectId } = useProject();
  const isShown = (link: ShareLink) =>
    !target || link.runId === target.runId || link.reportId === target.reportId;
  const links = useQuery({ ...shareLinksQuery(projectId), select: (all) => all.filter(isShown) });
  const revocation = useMutation({
    mutationFn: (id: string) => revokeShareLink(projectId, id),
    meta: { failureTitle: 'The link was not revoked' },
    onSuccess: onRevoked,
  });
  const shows: Column<ShareLink> = {
    label: 'Shows',
    cell: ({ kind, runId, reportId, title }) => (
      <TextLink href={routes[kind](projectId, runId ?? reportId ?? '')}>{title}</TextLink>
    ),
  };
  const columns: Column<ShareLink>[] = [
    ...(target ? [] : [shows]),
    { label: 'Made by', cell: ({ createdBy }) => createdBy?.name },
    { label: 'Made', cell: ({ createdAt }) => formatMoment(createdAt) },
    expiryColumn,
    actionColumn(({ id, title }) => (
      <RowButton
        label="Revoke"
        subject={`the link to ${title}`}
        onClick={() => revocation.mutate(id)}
      />
    )),
  ];
  return (
    <LoadedTable
      label="Read-only links"
      query={links}
      columns={columns}
      empty={target ? undefined : 'No links yet.'}
    />
  );
}

function ShareDialog({ target, onClose }: { target: Target; onClose: () => void }) {
  const { projectId } = useProject();
  const creation = useMutation({
    mutationFn: ({ days }: Record<string, string>) =>
      createShareLink(projectId, { ...target, days: Number(days) || undefined }),
  });
  return (
    <Dialog title="Share a read-only link" onClose={onClose} size="lg">
      <Stack>
        <Text size="sm">
          Anyone with the link sees this {target.runId ? 'result' : 'report'} without signing in,
          and nothing else of the project.
        </Text>
        {creation.data ? (
          <Secret label="Link" value={creation.data.link} />
        ) : (
          <Form onSubmit={creation.mutate} error={creation.error}>
            <Group align="flex-end" gap="xs">
              <LifetimeSelect choices={[7, 30, 365, null]} defaultValue="30" flex={1} />
              <Button type="submit" loading={creation.isPending} data-autofocus>
                Create link
              </Button>
            </Group>
          </Form>
        )}
        <LinksTable target={target} onRevoked={creation.reset} />
      </Stack>
    </Dialog>
  );
}

export function ShareButton(target: Target) {
  if (!useProject().canEdit) return null;
  return (
    <DialogButton
      label="Share"
      icon={Link2}
      size="sm"
      dialog={(close) => <ShareDialog target={target} onClose={close} />}
    />
  );
}

export function ShareLinksPanel() {
  return (
    <Panel
      title="Read-only links"
      lead="Made with Share on a result or a report. They need no account."
    >
      <LinksTable />
    </Panel>
  );
}
