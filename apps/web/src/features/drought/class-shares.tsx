'use client';

import { ColorSwatch, Group, Stack, Text } from '@mantine/core';
import { formatNumber } from '@qanat/figures';
import { classShares, monthInView, type RegionChoice, type RegionView } from '@qanat/studies';

/** The share of the region in each class in one month, in the order of the map's legend. */
export function ClassShares({ view, choice }: { view: RegionView; choice: RegionChoice }) {
  return (
    <Stack gap={6} mt="xs">
      <Text size="sm" fw={500}>
        Share of the {view.basemap ? 'area' : 'stations'} in {monthInView(view, choice.place).name}
      </Text>
      <Stack component="dl" gap={6} m={0}>
        {classShares(view, choice).map(({ label, colour, share }) => (
          <Group
            key={label}
            justify="space-between"
            gap="xs"
            wrap="nowrap"
            c={share > 0 ? undefined : 'dimmed'}
          >
            <Group component="dt" gap="xs" wrap="nowrap" fz="sm">
              <ColorSwatch color={colour} size={12} radius={2} />
              {label}
            </Group>
            <Text component="dd" size="sm" m={0}>
              {formatNumber(100 * share, 'integer')}%
            </Text>
          </Group>
        ))}
      </Stack>
    </Stack>
  );
}
