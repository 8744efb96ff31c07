import { Badge } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';

/** Sets a series that a run made apart from observations. */
export function OriginBadge({ origin }: Pick<Schemas['Series'], 'origin'>) {
  if (origin === 'observed') return null;
  return (
    <Badge component="span" mr={6} style={{ verticalAlign: 'text-bottom' }}>
      {origin === 'derived' ? 'Derived' : 'Synthetic'}
    </Badge>
  );
}
