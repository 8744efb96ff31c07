import { useMutation, useQuery } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import type { Column } from '@/shared/ui/data-table';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { formatMoment } from '@/shared/wording';
import { deletedProjectsQuery, restoreProject } from './api';

export function DeletedProjects() {
  const projects = useQuery(deletedProjectsQuery);
  const restoration = useMutation({
    mutationFn: restoreProject,
    meta: { failureTitle: 'The project was not restored' },
  });
  if (!projects.data?.length) return null;
  const columns: Column<Schemas['DeletedProject']>[] = [
    { label: 'Project', cell: ({ name }) => name },
    { label: 'Deleted', cell: ({ deletedAt }) => formatMoment(deletedAt) },
    { label: 'Erased for good', cell: ({ restorableUntil }) => formatMoment(restorableUntil) },
    actionColumn(({ id, name }) => (
      <RowButton label="Restore" subject={name} onClick={() => restoration.mutate(id)} />
    )),
  ];
  return (
    <Panel title="Recently deleted">
      <LoadedTable label="Deleted projects" query={projects} columns={columns} />
    </Panel>
  );
}
