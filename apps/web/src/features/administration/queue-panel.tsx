import { useMutation, useQuery } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import type { Column } from '@/shared/ui/data-table';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { formatMoment, humanize } from '@/shared/wording';
import { cancelRun, queueQuery } from './api';

function stateOf({ status, progress, attempt }: Schemas['Job']): string {
  if (status === 'queued') return 'Waiting';
  const share = progress === null ? '' : `, ${Math.round(100 * progress)}%`;
  return `Running${share}${attempt > 1 ? ` (attempt ${attempt})` : ''}`;
}

export function QueuePanel() {
  const jobs = useQuery(queueQuery);
  const cancelling = useMutation({
    mutationFn: cancelRun,
    meta: { failureTitle: 'The run was not cancelled' },
  });
  const columns: Column<Schemas['Job']>[] = [
    { label: 'Job', cell: ({ kind }) => humanize(kind) },
    { label: 'Project', cell: ({ projectName }) => projectName },
    { label: 'Started by', cell: ({ startedBy }) => startedBy ?? 'A schedule' },
    { label: 'Since', cell: ({ createdAt }) => formatMoment(createdAt) },
    { label: 'State', cell: stateOf },
    actionColumn(
      ({ id, kind, projectName }) =>
        kind === 'run' && (
          <RowButton
            label="Cancel"
            subject={`the run in ${projectName}`}
            onClick={() => cancelling.mutate(id)}
          />
        ),
    ),
  ];
  return (
    <Panel
      title="Queue"
      lead="Runs, imports and reports, oldest first. If jobs wait and none runs, start a worker."
    >
      <LoadedTable
        label="Queue"
        query={jobs}
        columns={columns}
        empty="Nothing is waiting or running."
      />
    </Panel>
  );
}
