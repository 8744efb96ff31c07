import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Column } from './data-table';

interface RowButtonProps {
  label: string;
  /** What it acts on, for those who cannot see its row. */
  subject: string;
  onClick: () => void;
}

export function RowButton({ label, subject, onClick }: RowButtonProps) {
  return (
    <Button variant="subtle" size="compact-xs" aria-label={`${label} ${subject}`} onClick={onClick}>
      {label}
    </Button>
  );
}

/** A table's last column, for its rows' buttons. */
export const actionColumn = <Row,>(cell: (row: Row) => ReactNode): Column<Row> => ({
  label: 'Actions',
  hideLabel: true,
  numeric: true,
  cell,
});
