import { Button } from '@mantine/core';
import { CircleSlash, Columns2, SlidersHorizontal } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Schemas } from '@/shared/api/client';
import { isUnderWay } from '@/shared/api/is-under-way';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { DeleteDialog } from '@/shared/ui/delete-dialog';
import { Empty } from '@/shared/ui/empty';
import { Failure } from '@/shared/ui/failure';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { MoreMenu } from '@/shared/ui/more-menu';
import { Page } from '@/shared/ui/page';
import { RenameDialog } from '@/shared/ui/rename-dialog';
import { TextLink } from '@/shared/ui/text-link';
import { countOf, formatMoment } from '@/shared/wording';
import { deleteRun, renameRun, runAddress } from './api';
import { ReportButton } from './report-button';
import { ResultToolbar } from './result-toolbar';
import { RunProgress } from './run-progress';
import { canRepeat } from './repeat-run';
import { RunProvenance } from './run-provenance';
import { RunResult } from './run-result';
import { useLiveRun } from './use-live-run';

interface RunProps {
  run: Schemas['Run'];
}

function RunAgainButton({ run, variant }: RunProps & { variant?: string }) {
  const { projectId, canEdit } = useProject();
  if (!canEdit) return null;
  return (
    <Button
      component={Link}
      href={routes.newRun(projectId, { from: run.id })}
      variant={variant}
      leftSection={<SlidersHorizontal size={16} />}
    >
      Run again with changes
    </Button>
  );
}

function RunActions({ run }: RunProps) {
  const { projectId } = useProject();
  const path = { projectId, runId: run.id };
  const isDone = run.status === 'succeeded';
  const compare = {
    label: 'Compare with another run',
    icon: Columns2,
    href: run.parentId
      ? routes.compareRuns(projectId, run.parentId, run.id)
      : routes.compareRuns(projectId, run.id),
  };
  const json = { label: 'Download as JSON', href: runAddress(path, 'result.json') };
  const inputs = { label: 'Download inputs and options', href: runAddress(path, 'run.json') };
  return (
    <>
      {isDone && (
        <>
          <RunAgainButton run={run} variant="default" />
          <ReportButton path={path} />
          <ResultToolbar path={path} />
        </>
      )}
      <MoreMenu
        links={isDone ? [compare] : []}
        downloads={[...(isDone ? [json] : []), ...(canRepeat(run) ? [inputs] : [])]}
        editDialog={(close) => (
          <RenameDialog
            name={run.title}
            revision={run.revision}
            rename={(title, revision) => renameRun(path, { title, revision })}
            onClose={close}
          />
        )}
        deleteDialog={(close) => (
          <DeleteDialog
            name={run.title}
            consequence="Its result is deleted. The records and events stay."
            remove={() => deleteRun(path)}
            leaveTo={routes.runs(projectId)}
            onClose={close}
          />
        )}
      />
    </>
  );
}

function RunLead({ run: { createdAt, createdBy, eventSets, series } }: RunProps) {
  const { projectId } = useProject();
  const found =
    eventSets.length === 1
      ? routes.eventSet(projectId, eventSets[0].id)
      : routes.eventSets(projectId);
  return (
    <>
      {formatMoment(createdAt)}
      {createdBy && ` · ${createdBy.name}`}
      {eventSets.length > 0 && (
        <>
          {' · '}
          <TextLink href={found}>Browse its events</TextLink>
        </>
      )}
      {series.length === 1 && (
        <>
          {' · Saved as '}
          <TextLink href={routes.series(projectId, series[0].id)}>{series[0].name}</TextLink>
        </>
      )}
      {series.length > 1 && (
        <>
          {' · Saved as '}
          <TextLink href={routes.records(projectId)}>{countOf(series.length, 'record')}</TextLink>
        </>
      )}
    </>
  );
}

function RunBody({ run }: RunProps) {
  if (run.status === 'succeeded') return <RunResult run={run} />;
  if (isUnderWay(run)) return <RunProgress run={run} />;
  return (
    <>
      {run.error ? (
        <Failure title="The study could not be finished" fault={run.error}>
          <RunAgainButton run={run} />
        </Failure>
      ) : (
        <Empty
          icon={CircleSlash}
          title="Cancelled"
          description="It was stopped before it had a result."
        >
          <RunAgainButton run={run} />
        </Empty>
      )}
      <RunProvenance run={run} />
    </>
  );
}

interface RunPageProps {
  runId: string;
  /** What other features offer to do with the run. */
  actions: (run: Schemas['Run']) => ReactNode;
}

export function RunPage({ runId, actions }: RunPageProps) {
  const { projectId } = useProject();
  const query = useLiveRun({ projectId, runId });
  return (
    <LoadedPage query={query} list={{ href: routes.runs(projectId), label: 'studies' }}>
      {(run) => (
        <Page
          title={run.title}
          lead={<RunLead run={run} />}
          back={{ href: routes.runs(projectId), label: 'Studies' }}
          actions={
            <>
              {actions(run)}
              <RunActions run={run} />
            </>
          }
        >
          <RunBody run={run} />
        </Page>
      )}
    </LoadedPage>
  );
}
