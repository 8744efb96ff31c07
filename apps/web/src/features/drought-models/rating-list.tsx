import { Table, Text } from '@mantine/core';
import { formatNumber, formatYears } from '@qanat/figures';
import type { DroughtRating } from '@qanat/studies';

interface Props {
  title: string;
  ratings: DroughtRating[];
  /** The kind whose contours are on show. */
  highlighted?: string;
}

/** Each kind of return period with its meaning, and its chance for one drought. */
export function RatingList({ title, ratings, highlighted }: Props) {
  return (
    <Table aria-label={title} verticalSpacing={5} horizontalSpacing="xs">
      <Table.Thead>
        <Table.Tr>
          <Table.Th scope="col">{title}</Table.Th>
          <Table.Th scope="col" ta="right">
            Chance
          </Table.Th>
          <Table.Th scope="col" ta="right">
            Years
          </Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {ratings.map(({ kind, name, meaning, chance, period }) => (
          <Table.Tr
            key={kind}
            bg={kind === highlighted ? 'var(--mantine-primary-color-light)' : undefined}
          >
            <Table.Td component="th" scope="row" ta="left" fw={600}>
              {name}
              <Text size="xs" fw={400} c={kind === highlighted ? undefined : 'dimmed'}>
                {meaning}
              </Text>
            </Table.Td>
            <Table.Td ta="right">{formatNumber(chance, 'percent')}</Table.Td>
            <Table.Td ta="right" fw={600}>
              {formatYears(chance === null ? null : (period ?? Infinity))}
            </Table.Td>
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}
