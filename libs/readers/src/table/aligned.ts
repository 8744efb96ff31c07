import { InputError } from '@qanat/stats';
import { spacedCells, type Row } from './rows.js';

type Span = [from: number, to: number];

/**
 * In text aligned with spaces an empty cell leaves no mark, so the cells of a short row are placed
 * by where they stand under the full rows.
 */
export function cellPlacer(text: string, separator: 'space' | 'gaps', fullRows: Row[]) {
  const spansOf = ({ start, end }: Row) =>
    [...text.slice(start, end).matchAll(spacedCells[separator])].map(({ index, 0: cell }): Span => [
      index,
      index + cell.length,
    ]);
  const columns = fullRows.map(spansOf).reduce(
    (union, spans) =>
      spans.map(([from, to], index): Span => {
        const [least, most] = union[index] ?? [from, to];
        return [Math.min(from, least), Math.max(to, most)];
      }),
    [],
  );
  const isAligned =
    columns.every(([from], index) => index === 0 || from > columns[index - 1][1]) &&
    fullRows.some(({ start, end }) => text.slice(start, end).includes('  '));

  /** `mayStopShort`: the row is the last, which may end early, as the running year does. */
  return (row: Row, mayStopShort: boolean): string[] => {
    const places = spansOf(row).map(([from, to]) =>
      columns.flatMap(([least, most], index) => (from < most && to > least ? [index] : [])),
    );
    const isClear = places.every(
      (found, index) => found.length === 1 && found[0] !== places[index - 1]?.[0],
    );
    if (isAligned && isClear) {
      const cells = columns.map(() => '');
      places.forEach(([place], index) => (cells[place] = row.cells[index]));
      return cells;
    }
    if (row.cells.length === 1 || mayStopShort) return row.cells;
    throw new InputError(
      'ROW_TOO_SHORT',
      `This row has ${row.cells.length} cells where others have ${columns.length}, and the ` +
        'spaces do not show which are empty. Write NA in each empty cell.',
      { line: row.line },
    );
  };
}
