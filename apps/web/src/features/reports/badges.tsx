import { Badge } from '@mantine/core';
import type { Report } from './api';

type Delivery = Report['deliveries'][number];

function stateOf({ status, revision, replacedById }: Report): [label: string, color: string] {
  if (status === 'failed') return ['Failed', 'pink'];
  if (status !== 'succeeded') return ['Being made', 'blue'];
  if (revision === null) return ['Preview', 'gray'];
  if (replacedById) return ['Replaced', 'gray'];
  return [revision > 0 ? `Revision ${revision}` : 'Issued', 'water'];
}

export function ReportBadge({ report }: { report: Report }) {
  const [label, color] = stateOf(report);
  return <Badge color={color}>{label}</Badge>;
}

/** The most troubling first. */
const deliveryStates: Record<Delivery['status'], [label: string, color: string]> = {
  failed: ['Not delivered', 'pink'],
  queued: ['Sending', 'blue'],
  kept: ['In the outbox', 'gray'],
  sent: ['Sent', 'water'],
};

export function DeliveryBadge({ deliveries }: { deliveries: Delivery[] }) {
  const worst = Object.entries(deliveryStates).find(([state]) =>
    deliveries.some(({ status }) => status === state),
  );
  if (!worst) return null;
  const [, [label, color]] = worst;
  return <Badge color={color}>{label}</Badge>;
}
