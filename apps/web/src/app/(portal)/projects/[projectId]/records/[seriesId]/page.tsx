'use client';

import { useParams } from 'next/navigation';
import { SeriesPage } from '@/features/records/series-page';

export default function Series() {
  const { seriesId } = useParams<{ seriesId: string }>();
  return <SeriesPage seriesId={seriesId} />;
}
