import { Group, Pagination, Table, Text, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SideScroll } from './side-scroll';

type SortKey = string | number | null;

export interface Column<Row> {
  label: string;
  /** For a column of controls, whose heading only a screen reader needs. */
  hideLabel?: boolean;
  numeric?: boolean;
  /** For dates, which a browser would break at their hyphens. */
  oneLine?: boolean;
  width?: number;
  cell: (row: Row) => ReactNode;
  sortBy?: (row: Row) => SortKey;
}

interface DataTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
  rowKey: (row: Row) => string | number;
  pageSize?: number;
  muted?: (row: Row) => boolean;
  /** The key of a row whose page is turned to whenever it changes. */
  follow?: string | number;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Missing values come last, whichever the direction. */
function compare(a: SortKey, b: SortKey, direction: number) {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const bothNumbers = typeof a === 'number' && typeof b === 'number';
  return direction * (bothNumbers ? a - b : collator.compare(String(a), String(b)));
}

/** A sortable, paged list of things that people open or act on. */
export function DataTable<Row>(props: DataTableProps<Row>) {
  const { label, columns, rows, rowKey, pageSize = 25, muted, follow } = props;
  const [sort, setSort] = useState<{ column: number; direction: number }>();
  const [wantedPage, setPage] = useState(1);

  const sortBy = sort && columns[sort.column]?.sortBy;
  const sorted = sortBy
    ? rows.toSorted((a, b) => compare(sortBy(a), sortBy(b), sort.direction))
    : rows;
  const [followed, setFollowed] = useState(follow);
  if (follow !== followed) {
    setFollowed(follow);
    const index = sorted.findIndex((row) => rowKey(row) === follow);
    if (index >= 0) setPage(1 + Math.floor(index / pageSize));
  }
  const pages = Math.max(1, Math.ceil(rows.length / pageSize));
  const page = Math.min(wantedPage, pages);
  const first = (page - 1) * pageSize;
  const shown = sorted.slice(first, first + pageSize);

  const heading = (column: Column<Row>, index: number) => {
    const direction = sort?.column === index ? sort.direction : 0;
    const Arrow = direction > 0 ? ArrowUp : ArrowDown;
    const toggle = () => {
      setSort({ column: index, direction: -direction || (column.numeric ? -1 : 1) });
      setPage(1);
    };
    return (
      <Table.Th
        key={index}
        w={column.width}
        ta={column.numeric ? 'right' : undefined}
        aria-sort={direction === 0 ? undefined : direction > 0 ? 'ascending' : 'descending'}
      >
        {column.hideLabel ? (
          <VisuallyHidden>{column.label}</VisuallyHidden>
        ) : column.sortBy ? (
          <UnstyledButton fz="inherit" fw="inherit" ta="inherit" onClick={toggle}>
            {column.label} {direction !== 0 && <Arrow size={11} />}
          </UnstyledButton>
        ) : (
          column.label
        )}
      </Table.Th>
    );
  };

  return (
    <div>
      <SideScroll label={label}>
        <Table aria-label={label} highlightOnHover>
          <Table.Thead>
            <Table.Tr>{columns.map(heading)}</Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {shown.map((row) => (
              <Table.Tr key={rowKey(row)} c={muted?.(row) ? 'dimmed' : undefined}>
                {columns.map((column, index) => (
                  <Table.Td
                    key={index}
                    data-numeric={column.numeric || undefined}
                    ta={column.numeric ? 'right' : undefined}
                    style={column.oneLine ? { whiteSpace: 'nowrap' } : undefined}
                  >
                    {column.cell(row)}
                  </Table.Td>
                ))}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </SideScroll>
      {rows.length === 0 && (
        <Text size="sm" c="dimmed" ta="center" py="lg">
          Nothing matches.
        </Text>
      )}
      {pages > 1 && (
        <Group justify="space-between" mt="sm">
          <Text size="xs" c="dimmed">
            {first + 1}–{first + shown.length} of {rows.length}
          </Text>
          <Pagination
            size="sm"
            total={pages}
            value={page}
            onChange={setPage}
            getControlProps={(control) => ({ 'aria-label': `Go to the ${control} page` })}
          />
        </Group>
      )}
    </div>
  );
}
