'use client';

import { useParams } from 'next/navigation';
import { ResultPage } from '@/features/runs/result-page';

export default function PageOfResult() {
  const { runId, page } = useParams<{ runId: string; page: string }>();
  return <ResultPage runId={runId} page={decodeURIComponent(page)} />;
}
