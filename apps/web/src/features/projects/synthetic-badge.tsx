import { Badge } from '@mantine/core';

export function SyntheticBadge() {
  return (
    <Badge bg="var(--qanat-caution)" c="var(--qanat-accent)" flex="none">
      Synthetic data
    </Badge>
  );
}
