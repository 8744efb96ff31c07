import type { Cell, TableRow } from '@qanat/figures';

export interface Sorting {
  key: string;
  direction: 'ascending' | 'descending';
}

/** Each press on a header goes on from ascending to descending to the table's own order. */
export function nextSorting(current: Sorting | null, key: string): Sorting | null {
  if (current?.key !== key) return { key, direction: 'ascending' };
  return current.direction === 'ascending' ? { key, direction: 'descending' } : null;
}

const collator = new Intl.Collator('en', { numeric: true });
const isEmpty = (cell: Cell | undefined) => cell == null || Number.isNaN(cell);

/** Empty cells come last in either direction. */
export function sortRows(rows: TableRow[], sorting: Sorting | null): TableRow[] {
  if (!sorting) return rows;
  const sign = sorting.direction === 'ascending' ? 1 : -1;
  return rows.toSorted((first, second) => {
    const [a, b] = [first.cells[sorting.key], second.cells[sorting.key]];
    if (isEmpty(a) || isEmpty(b)) return Number(isEmpty(a)) - Number(isEmpty(b));
    if (typeof a === 'number' && typeof b === 'number') return sign * (a - b);
    return sign * collator.compare(String(a), String(b));
  });
}
