import { queryOptions } from '@tanstack/react-query';
import { api, unwrap, type Schemas } from '@/shared/api/client';

const BASE = '/api/administration';
const POLL_MS = 3000;

export const saveSettings = (body: Schemas['PortalSettings']) =>
  unwrap(api.PUT(`${BASE}/settings`, { body }));

export const peopleQuery = queryOptions({
  queryKey: ['administration', 'people'],
  queryFn: () => unwrap(api.GET(`${BASE}/people`)),
});

export const changeAccount = ({ userId, ...body }: Schemas['AccountChange'] & { userId: string }) =>
  unwrap(api.PATCH(`${BASE}/people/{userId}`, { params: { path: { userId } }, body }));

export const queueQuery = queryOptions({
  queryKey: ['administration', 'queue'],
  queryFn: () => unwrap(api.GET(`${BASE}/queue`)),
  refetchInterval: POLL_MS,
});

export const cancelRun = (runId: string) =>
  unwrap(api.POST(`${BASE}/queue/runs/{runId}/cancel`, { params: { path: { runId } } }));

export const outboxQuery = queryOptions({
  queryKey: ['administration', 'outbox'],
  queryFn: () => unwrap(api.GET(`${BASE}/outbox`)),
  refetchInterval: POLL_MS,
});

export const retryMail = (deliveryId: string) =>
  unwrap(api.POST(`${BASE}/outbox/{deliveryId}/retry`, { params: { path: { deliveryId } } }));

export const attachmentAddress = (deliveryId: string, position: number) =>
  `${BASE}/outbox/${deliveryId}/attachments/${position}`;
