import { tableToCsv, type Cell } from '@qanat/figures';

export interface CsvColumn {
  key: string;
  unit?: string | null;
  values: ArrayLike<Cell>;
}

/** Columns of equal length, each headed by its key and unit. */
export function columnsToCsv(columns: CsvColumn[]): string {
  return tableToCsv({
    columns: columns.map(({ key, unit }, index) => ({ key: `${index}`, label: key, unit })),
    rows: Array.from(columns[0].values, (_, row) => ({
      cells: Object.fromEntries(columns.map(({ values }, index) => [index, values[row]])),
    })),
  });
}
