import { commonest, hasDigit, isValueKind, kindOf, mostly, type CellKind } from '../cells/kinds.js';
import { roleOfHeading } from './roles.js';
import type { Row } from './rows.js';

const COLUMNS_LOOKED_AT = 60;

/**
 * The index of the first row of values, or -1. The later rows show which column holds dates or
 * numbers; the table begins where that column starts to hold them.
 */
export function findBody(rows: Row[]): number {
  const kinds = rows.map(({ cells }) => cells.slice(0, COLUMNS_LOOKED_AT).map((c) => kindOf(c)));
  const valued = kinds.filter((row) => row.some(isValueKind));
  const later = valued.slice(Math.floor(valued.length / 2));
  const width = commonest(later.map((row) => row.length)) ?? 0;
  const columnsOf = (kind: CellKind, share: number) =>
    Array.from({ length: width }, (_, column) => column).filter((column) =>
      mostly(later, (row) => row[column] === kind, share),
    );
  const [dates, numbers] = [columnsOf('date', 0.3), columnsOf('number', 0.3)];
  const key = dates[0] ?? numbers[0];
  if (key === undefined) return kinds.findIndex((row) => row.some(isValueKind));

  const fits = (index: number) => kinds[index][key] === (dates.length > 0 ? 'date' : 'number');
  const isWordsOnly = (index: number) =>
    kinds[index]?.includes('text') && !kinds[index].some(isValueKind);
  const hasTimeHeading = (index: number) =>
    rows[index]?.cells.some((cell) => ['date', 'year'].includes(roleOfHeading(cell) ?? ''));
  // A line of details above the header ("Exported, 2024-01-01") can fit by chance.
  const headed = rows.findIndex(
    (_, index) => fits(index) && hasTimeHeading(index - 1) && !fits(index - 1),
  );
  const opensRun = (index: number) =>
    fits(index) &&
    (index + 1 === rows.length || fits(index + 1)) &&
    rows[index].cells.length >= Math.min(width, 3) - (dates.length > 0 ? 2 : 0);
  const firstRun = rows.findIndex((_, index) => opensRun(index));
  let first = [firstRun, headed].filter((index) => index >= 0).sort((a, b) => a - b)[0];
  first ??= rows.findIndex((_, index) => fits(index));

  // A faulty first row must be refused as a row, not taken for the header.
  const isFaultyRow = (index: number) => {
    const cell = rows[index].cells[key] ?? '';
    if (hasTimeHeading(index)) return false;
    if (fits(index) || /^[-+<>~]?[\p{Nd}][\p{Nd}\W]*$/u.test(cell)) return true;
    const hasValues = kinds[index].some(isValueKind) || /(^|[\s<>~])\d/.test(cell);
    const headerAbove = rows.slice(0, index).findLastIndex((_, above) => isWordsOnly(above));
    if (headerAbove < 0 || rows[headerAbove].cells.filter(Boolean).length < width - 1) return false;
    const isUnderHeader = headerAbove === index - 1 || kinds[index - 1].some(isValueKind);
    const isBlank = kinds[index].every((kind) => kind === 'empty');
    const isNamed = rows[headerAbove].cells.length >= width && (width > 1 || hasDigit(cell));
    return (
      isBlank || (hasValues && isUnderHeader && isNamed && !isNumberedHeader(rows[index], key))
    );
  };
  while (first > 0 && isFaultyRow(first - 1)) first--;
  return first;
}

/** A word, then only codes of stations: `day, 40703, 40706`. */
function isNumberedHeader({ cells }: Row, key: number): boolean {
  const others = cells.filter((cell, column) => column !== key && cell !== '');
  return (
    /^\D*$/.test(cells[key] ?? '') &&
    others.length > 1 &&
    others.every((cell) => /^\d{4,}$/.test(cell))
  );
}
