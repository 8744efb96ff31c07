import { Alert, Button, Group, Text } from '@mantine/core';
import { CircleHelp } from 'lucide-react';
import type { Schemas } from '@/shared/api/client';
import { variableLabel } from '@/shared/wording';

const likeliest = ['precipitation', 'discharge'] as const;

interface VariableQuestionProps {
  count: number;
  onAnswer: (variable: Schemas['Variable']) => void;
}

/** Asked of a file none of whose headers names a variable. */
export function VariableQuestion({ count, onAnswer }: VariableQuestionProps) {
  return (
    <Alert
      role="note"
      radius="lg"
      bg="var(--qanat-caution)"
      icon={<CircleHelp size={18} color="var(--qanat-accent)" />}
    >
      <Group gap="xs">
        <Text size="sm">
          <b>What {count > 1 ? `do these ${count} records` : 'does this record'} measure?</b> The
          file does not say.
        </Text>
        {likeliest.map((variable) => (
          <Button key={variable} variant="default" size="xs" onClick={() => onAnswer(variable)}>
            {variableLabel(variable)}
          </Button>
        ))}
        <Text size="sm">Or choose another variable below.</Text>
      </Group>
    </Alert>
  );
}
