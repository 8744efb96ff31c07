'use client';

import { useParams } from 'next/navigation';
import { SchedulePage } from '@/features/reports/schedule-page';
import { EditorsOnly } from '@/shared/project/editors-only';

export default function Schedule() {
  const { scheduleId } = useParams<{ scheduleId: string }>();
  return (
    <EditorsOnly>
      <SchedulePage scheduleId={scheduleId} />
    </EditorsOnly>
  );
}
