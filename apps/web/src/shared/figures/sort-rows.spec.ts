import { expect, it } from '@jest/globals';
import { nextSorting, sortRows } from './sort-rows.js';

const sorted = (values, direction) =>
  sortRows(
    values.map((value) => ({ cells: { value } })),
    { key: 'value', direction },
  ).map(({ cells }) => cells.value);

it('sorts numbers by size, with empty cells last in both directions', () => {
  expect(sorted([10, null, -2, 9], 'ascending')).toEqual([-2, 9, 10, null]);
  expect(sorted([10, null, -2, 9], 'descending')).toEqual([10, 9, -2, null]);
});

it('sorts numbers inside text by size', () => {
  expect(sorted(['SPI 12', 'SPI 3'], 'ascending')).toEqual(['SPI 3', 'SPI 12']);
});

it("returns to the table's own order at the third press", () => {
  const second = nextSorting(nextSorting(null, 'peak'), 'peak');
  expect(second).toEqual({ key: 'peak', direction: 'descending' });
  expect(nextSorting(second, 'peak')).toBeNull();
});
