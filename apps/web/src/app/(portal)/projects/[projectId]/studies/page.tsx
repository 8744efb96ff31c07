'use client';

import { RunHistory } from '@/features/runs/run-history';
import { NewStudyButton } from '@/shared/studies/study-buttons';
import { Page } from '@/shared/ui/page';

export default function Studies() {
  return (
    <Page
      title="Studies"
      lead="Every run of this project, newest first."
      actions={<NewStudyButton />}
    >
      <RunHistory />
    </Page>
  );
}
