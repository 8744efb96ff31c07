'use client';

import { useParams } from 'next/navigation';
import { EventSetPage } from '@/features/events/event-set-page';

export default function EventSet() {
  const { eventSetId } = useParams<{ eventSetId: string }>();
  return <EventSetPage eventSetId={eventSetId} />;
}
