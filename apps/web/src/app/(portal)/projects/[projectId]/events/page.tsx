'use client';

export { EventSetsPage as default } from '@/features/events/event-sets-page';
