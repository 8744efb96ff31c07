'use client';

import { useSearchParams } from 'next/navigation';
import { ComparePage } from '@/features/runs/compare-page';

export default function Compare() {
  const query = useSearchParams();
  return (
    <ComparePage left={query.get('left') || undefined} right={query.get('right') || undefined} />
  );
}
