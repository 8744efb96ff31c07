'use client';

import { RecordsPanel } from '@/features/records/records-panel';
import { RunHistory } from '@/features/runs/run-history';
import { ImportButton } from '@/shared/project/import-button';
import { useProject } from '@/shared/project/project-context';
import { NewStudyButton } from '@/shared/studies/study-buttons';
import { Page } from '@/shared/ui/page';

export default function Overview() {
  const { name, description, counts } = useProject().project;
  const hasBegun = counts.series + counts.eventSets + counts.runs > 0;
  const actions = (
    <>
      <ImportButton variant="default" />
      <NewStudyButton />
    </>
  );
  return (
    <Page title={name} lead={description} actions={hasBegun && actions}>
      {hasBegun && <RunHistory latest={5} />}
      <RecordsPanel pageSize={8} />
    </Page>
  );
}
