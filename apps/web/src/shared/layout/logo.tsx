import { Group, Text } from '@mantine/core';

export function Logo() {
  return (
    <Group component="span" gap={10} wrap="nowrap">
      <img src="/icon.svg" alt="" width={28} height={28} />
      <Text component="span" fw={660} fz={18} lts="-0.02em" c="var(--mantine-color-text)">
        Qanat
      </Text>
    </Group>
  );
}
