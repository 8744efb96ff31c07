import type { Schemas } from '@/shared/api/client';
import { formatRecordTime, humanize } from '@/shared/wording';

export const traitAxis = ({ name, unit }: Schemas['EventColumn']) => ({
  label: humanize(name),
  unit,
});

export const eventName = ({ number, start }: Schemas['Event']) =>
  start ? `Event ${number}, ${formatRecordTime(start)}` : `Event ${number}`;
