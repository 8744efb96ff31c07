'use client';

import { ImportPage } from '@/features/imports/import-page';
import { EditorsOnly } from '@/shared/project/editors-only';

export default function Import() {
  return (
    <EditorsOnly>
      <ImportPage />
    </EditorsOnly>
  );
}
