import { Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { DataTable, type Column } from './data-table';
import { Loaded } from './loaded';

interface LoadedTableProps<Row> {
  label: string;
  query: UseQueryResult<Row[]>;
  columns: Column<Row>[];
  /** Said in place of a table with no rows. */
  empty?: string;
  muted?: (row: Row) => boolean;
}

export function LoadedTable<Row extends { id: string }>(props: LoadedTableProps<Row>) {
  const { query, empty, ...table } = props;
  return (
    <Loaded query={query} height={48}>
      {(rows) =>
        rows.length > 0 ? (
          <DataTable {...table} rows={rows} rowKey={({ id }) => id} />
        ) : (
          empty && (
            <Text size="sm" c="dimmed">
              {empty}
            </Text>
          )
        )
      }
    </Loaded>
  );
}
