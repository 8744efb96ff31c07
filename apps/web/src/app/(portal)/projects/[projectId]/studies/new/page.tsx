'use client';

import { useSearchParams } from 'next/navigation';
import { NewRunPage } from '@/features/new-run/new-run-page';
import { EditorsOnly } from '@/shared/project/editors-only';

export default function NewStudy() {
  const search = useSearchParams();
  const preset = { input: search.get('input') ?? undefined, from: search.get('from') ?? undefined };
  return (
    <EditorsOnly>
      <NewRunPage key={search.toString()} preset={preset} />
    </EditorsOnly>
  );
}
