'use client';

import {
  ActionIcon,
  Badge,
  Button,
  Table,
  Text,
  Tooltip,
  UnstyledButton,
  VisuallyHidden,
} from '@mantine/core';
import {
  formatCell,
  formatNumber,
  holdsNumbers,
  type Table as TableDescription,
  type TableColumn,
  type TableRow,
} from '@qanat/figures';
import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useRunContext } from '@/shared/results/run-context';
import { SideScroll } from '@/shared/ui/side-scroll';
import { TextLink } from '@/shared/ui/text-link';
import { BlockHeading } from './block-heading';
import { downloadCsv } from './download';
import { nextSorting, sortRows, type Sorting } from './sort-rows';
import classes from './table.module.css';

const DEFAULT_VISIBLE_ROWS = 20;
/** Longer text may wrap; dates and names stay on one line. */
const SHORT_TEXT = 28;

interface TableViewProps {
  table: TableDescription;
  /** Called with a row's `choose` when its "Use" button is pressed. */
  onChoose?: (choose: Record<string, unknown>) => void;
}

interface HeaderProps {
  column: TableColumn;
  numeric: boolean;
  direction?: Sorting['direction'];
  onSort(): void;
}

function Header({ column: { label, unit, help }, numeric, direction, onSort }: HeaderProps) {
  const Arrow = direction === 'ascending' ? ArrowUp : ArrowDown;
  return (
    <Table.Th scope="col" aria-sort={direction} data-numeric={numeric || undefined}>
      <Tooltip label={help} disabled={!help} events={{ hover: true, focus: true, touch: true }}>
        <UnstyledButton className={classes.header} onClick={onSort}>
          <span data-explained={help && ''}>{label}</span>
          {direction && <Arrow size={12} aria-hidden />}
          {unit && <small> {unit}</small>}
        </UnstyledButton>
      </Tooltip>
    </Table.Th>
  );
}

function Choice({
  row,
  name,
  onChoose,
}: { row: TableRow; name: string } & Pick<TableViewProps, 'onChoose'>) {
  const { tone, choose } = row;
  if (tone === 'chosen') return <Badge className={classes.inUse}>In use</Badge>;
  return (
    choose && (
      <Button
        size="compact-xs"
        variant="default"
        aria-label={`Use ${name}`}
        onClick={() => onChoose?.(choose)}
      >
        Use
      </Button>
    )
  );
}

/** A table with its title, caption and download. The card around it is the caller's. */
export function TableView({ table, onChoose }: TableViewProps) {
  const { title, columns, visibleRows = DEFAULT_VISIBLE_ROWS } = table;
  const [sorting, setSorting] = useState<Sorting | null>(null);
  const pageUrl = useRunContext()?.pageUrl;
  const [showAll, setShowAll] = useState(false);
  const rows = useMemo(() => sortRows(table.rows, sorting), [table.rows, sorting]);
  const shown = showAll ? rows : rows.filter((row, i) => i < visibleRows || row.tone === 'chosen');
  const numeric = columns.map((column) => holdsNumbers(table, column));
  const nameKey = columns[Math.max(0, numeric.indexOf(false))]?.key;
  const offersChoice = onChoose !== undefined && rows.some((row) => row.choose);

  return (
    <div>
      <BlockHeading title={title} caption={table.caption}>
        <Tooltip label="Download CSV">
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={`Download ${title} as CSV`}
            onClick={() => downloadCsv({ ...table, rows })}
          >
            <Download size={16} />
          </ActionIcon>
        </Tooltip>
      </BlockHeading>
      <SideScroll label={title}>
        <Table aria-label={title} className={classes.table} highlightOnHover verticalSpacing={6}>
          <Table.Thead>
            <Table.Tr>
              {columns.map((column, i) => (
                <Header
                  key={column.key}
                  column={column}
                  numeric={numeric[i]}
                  direction={sorting?.key === column.key ? sorting.direction : undefined}
                  onSort={() => setSorting(nextSorting(sorting, column.key))}
                />
              ))}
              {offersChoice && (
                <Table.Th scope="col" className={classes.choice}>
                  <VisuallyHidden>Choice</VisuallyHidden>
                </Table.Th>
              )}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {shown.map((row, index) => (
              <Table.Tr key={index} data-tone={row.tone}>
                {columns.map(({ key, format }, i) => {
                  const text = formatCell(row.cells[key], format);
                  const href = i === 0 && row.page !== undefined && pageUrl?.(row.page);
                  return (
                    <td
                      key={key}
                      data-numeric={numeric[i] || undefined}
                      data-long={text.length > SHORT_TEXT || undefined}
                    >
                      {href ? <TextLink href={href}>{text}</TextLink> : text}
                    </td>
                  );
                })}
                {offersChoice && (
                  <td data-numeric className={classes.choice}>
                    <Choice row={row} name={formatCell(row.cells[nameKey])} onChoose={onChoose} />
                  </td>
                )}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </SideScroll>
      {rows.length === 0 && (
        <Text size="sm" c="dimmed" ta="center" py="md">
          This table has no rows.
        </Text>
      )}
      {(showAll || shown.length < rows.length) && (
        <Button variant="subtle" size="compact-sm" mt="xs" onClick={() => setShowAll(!showAll)}>
          {showAll ? 'Show fewer' : `Show all ${formatNumber(rows.length)}`}
        </Button>
      )}
    </div>
  );
}
