'use client';

import { useParams } from 'next/navigation';
import { ReportPage } from '@/features/reports/report-page';
import { ShareButton } from '@/features/sharing/share-links';

export default function Report() {
  const { reportId } = useParams<{ reportId: string }>();
  return <ReportPage reportId={reportId} actions={<ShareButton reportId={reportId} />} />;
}
