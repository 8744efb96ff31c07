import { Button } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { Failure } from '@/shared/ui/failure';
import { Panel } from '@/shared/ui/panel';
import { ProgressLine } from '@/shared/ui/progress-line';
import { cancelImport, importQuery, pendingImportsQuery } from './api';
import { ImportedFile } from './imported-file';

/** An import that has been confirmed: its progress, then what it stored or why it failed. */
export function ImportStatus({ seen }: { seen: Schemas['Import'] }) {
  const { projectId, canEdit } = useProject();
  const { data: state } = useQuery(importQuery(projectId, seen));
  const { id, fileName, status, progress, progressLabel, error } = state;
  const cancellation = useMutation({
    mutationFn: () => cancelImport(projectId, id),
    meta: { failureTitle: 'The import was not cancelled' },
  });
  const cancel = (label: string) =>
    canEdit && (
      <Button
        variant="default"
        size="xs"
        loading={cancellation.isPending}
        onClick={() => cancellation.mutate()}
      >
        {label}
      </Button>
    );

  if (status === 'cancelled') return null;
  if (status === 'succeeded') return <ImportedFile imported={state} />;
  if (error) {
    return (
      <Failure title={`${fileName} was not imported, and nothing of it is stored`} fault={error}>
        {cancel('Dismiss')}
      </Failure>
    );
  }
  return (
    <Panel
      title={`Importing ${fileName}`}
      lead="It goes on if you leave this page."
      actions={cancel('Cancel the import')}
    >
      <ProgressLine
        label={`Progress of ${fileName}`}
        share={progress}
        doing={status === 'queued' ? 'Waiting for its turn' : (progressLabel ?? 'Starting')}
      />
    </Panel>
  );
}

/** The project's imports that are under way or have failed. */
export function PendingImports() {
  const { data = [] } = useQuery(pendingImportsQuery(useProject().projectId));
  return data.map((each) => <ImportStatus key={each.id} seen={each} />);
}
