'use client';

import { useParams } from 'next/navigation';
import { RegionPage } from '@/features/reports/region-page';
import { EditorsOnly } from '@/shared/project/editors-only';

export default function Region() {
  const { regionId } = useParams<{ regionId: string }>();
  return (
    <EditorsOnly>
      <RegionPage regionId={regionId} />
    </EditorsOnly>
  );
}
