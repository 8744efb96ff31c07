import { Alert, List, Text } from '@mantine/core';
import { spaceTimes } from '@qanat/figures';
import type { Warning } from '@qanat/stats';
import { TriangleAlert } from 'lucide-react';
import { Disclosure } from './disclosure';

const ALWAYS_SHOWN = 4;

function Messages({ warnings }: { warnings: Warning[] }) {
  if (warnings.length === 1) return <Text size="sm">{spaceTimes(warnings[0].message)}</Text>;
  return (
    <List size="sm" spacing={4}>
      {warnings.map(({ message }, index) => (
        <List.Item key={index}>{spaceTimes(message)}</List.Item>
      ))}
    </List>
  );
}

export function Warnings({ warnings }: { warnings: Warning[] }) {
  if (warnings.length === 0) return null;
  const rest = warnings.slice(ALWAYS_SHOWN);
  return (
    <Alert
      role="note"
      aria-label="Warnings"
      radius="lg"
      bg="var(--qanat-caution)"
      icon={<TriangleAlert size={18} color="var(--qanat-accent)" />}
    >
      <Messages warnings={warnings.slice(0, ALWAYS_SHOWN)} />
      {rest.length > 0 && (
        <Disclosure label={`${rest.length} more`}>
          <Messages warnings={rest} />
        </Disclosure>
      )}
    </Alert>
  );
}
