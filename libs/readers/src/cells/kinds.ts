import { splitUnitFromNumber } from '../quantities/units.js';
import { looksLikeDate, parseYearSpan } from './dates.js';
import { isMissingWord, parseLooseNumber } from './numbers.js';
import { LONGEST_VALUE, plain } from './text.js';

export type CellKind = 'empty' | 'number' | 'date' | 'clock' | 'text';

export function kindOf(cell = ''): CellKind {
  if (cell.length > LONGEST_VALUE) return 'text';
  if (isMissingWord(cell)) return 'empty';
  if (!Number.isNaN(parseLooseNumber(cell))) return 'number';
  if (!hasDigit(cell)) return 'text';
  if (looksLikeDate(cell) || parseYearSpan(cell) > 0) return 'date';
  if (/^\d\d?:\d\d/.test(plain(cell))) return 'clock';
  return splitUnitFromNumber(cell) ? 'number' : 'text';
}

export const hasDigit = (cell: string): boolean => /\p{Nd}/u.test(cell);

export const isValueKind = (kind: CellKind): boolean => kind === 'number' || kind === 'date';

/** Whether there are items, and at least `share` of them pass. */
export function mostly<T>(items: readonly T[], test: (item: T) => boolean, share = 0.6): boolean {
  return items.length > 0 && items.filter((item) => test(item)).length >= share * items.length;
}

/** The commonest item; of several, the one that got there last. */
export function commonest<T>(items: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  let best: T | undefined;
  let most = 0;
  for (const item of items) {
    const count = (counts.get(item) ?? 0) + 1;
    counts.set(item, count);
    if (count >= most) [best, most] = [item, count];
  }
  return best;
}
