'use client';

import { PendingImports } from '@/features/imports/import-status';
import { RecordsPanel } from '@/features/records/records-panel';
import { StationsPanel } from '@/features/stations/stations-panel';
import { ImportButton } from '@/shared/project/import-button';
import { Page } from '@/shared/ui/page';

export default function Records() {
  return (
    <Page
      title="Records"
      lead="The gauges’ time series, and their stations."
      actions={<ImportButton />}
    >
      <PendingImports />
      <RecordsPanel />
      <StationsPanel />
    </Page>
  );
}
