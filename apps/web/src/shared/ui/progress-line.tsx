import { Group, Progress, Stack, Text } from '@mantine/core';

interface ProgressLineProps {
  /** Names the bar for those who cannot see it. */
  label: string;
  /** From 0 to 1. */
  share: number;
  /** What is being done now. */
  doing: string;
}

export function ProgressLine({ label, share, doing }: ProgressLineProps) {
  const percent = Math.round(100 * share);
  return (
    <Stack gap="xs">
      <Progress aria-label={label} value={percent} transitionDuration={400} />
      <Group justify="space-between">
        <Text role="status" size="sm">
          {doing}
        </Text>
        <Text size="sm" c="dimmed">
          {percent}%
        </Text>
      </Group>
    </Stack>
  );
}
