export type Cell = string | number | boolean | null;

/**
 * How a number is shown; CSV always gets every digit. `number` (the default) keeps three or four
 * significant digits, `percent` takes a fraction, `years` is for return periods, and
 * `{ decimals }` aligns a column of scores. All group thousands, so give a calendar year as text.
 */
export type NumberFormat =
  'number' | 'integer' | 'percent' | 'p-value' | 'years' | { decimals: number };

export interface TableColumn {
  key: string;
  label: string;
  unit?: string | null;
  format?: NumberFormat;
  /** What the column means, in a line. */
  help?: string;
}

export interface TableRow {
  cells: Record<string, Cell>;
  /** `chosen` is the model in use; `muted` is unsuitable or left out. */
  tone?: 'chosen' | 'muted';
  /** Options that, laid over the run's own, repeat it with this row's model. */
  choose?: Record<string, unknown>;
  /** The id of the result's page to which the row's first cell links. */
  page?: string;
}

export interface Table {
  kind: 'table';
  /** Unique in its presentation; also its file name. */
  id: string;
  title: string;
  caption?: string;
  columns: TableColumn[];
  rows: TableRow[];
  /** Rows shown before the reader asks for all. */
  visibleRows?: number;
  /** Printed in the command's summary too. */
  inSummary?: boolean;
}

/** Whether a column holds numbers, and so is aligned to the right. */
export const holdsNumbers = ({ rows }: Pick<Table, 'rows'>, { key }: TableColumn) =>
  rows.some(({ cells }) => typeof cells[key] === 'number');
