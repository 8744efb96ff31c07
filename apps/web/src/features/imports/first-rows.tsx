import { DataTable } from '@/shared/ui/data-table';

const MOST_COLUMNS = 30;
const MOST_ROWS = 8;

interface FirstRowsProps {
  fileName: string;
  header: string[];
  rows: string[][];
}

export function FirstRows({ fileName, header, rows }: FirstRowsProps) {
  const width = Math.min(MOST_COLUMNS, Math.max(header.length, ...rows.map((row) => row.length)));
  return (
    <DataTable<{ cells: string[]; index: number }>
      label={`First rows of ${fileName}`}
      rows={rows.slice(0, MOST_ROWS).map((cells, index) => ({ cells, index }))}
      rowKey={({ index }) => index}
      columns={Array.from({ length: width }, (_, column) => ({
        label: header[column] || `Column ${column + 1}`,
        cell: ({ cells }) => <bdi style={{ whiteSpace: 'pre' }}>{cells[column]}</bdi>,
      }))}
    />
  );
}
