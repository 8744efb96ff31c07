/**
 * Both kinds of vine are built from pairs that depend on a short list of variables alone. In a
 * D-vine the list is a sub-path, and the pair is its two ends given all between. In a C-vine the
 * list is the roots so far and two more variables, which are the pair.
 */
export type OrderKind = 'd-vine' | 'c-vine';

/** The pair of a list, and the two shorter lists whose pairs feed it. */
export const SHAPES = {
  'd-vine': {
    ends: (list: readonly number[]) => [list[0], list[list.length - 1]],
    given: (list: readonly number[]) => list.slice(1, -1),
    parent: (list: readonly number[], end: number) =>
      end === list[0] ? list.slice(0, -1) : list.slice(1),
    flip: (list: readonly number[]) => list.toReversed(),
  },
  'c-vine': {
    ends: (list: readonly number[]) => list.slice(-2),
    given: (list: readonly number[]) => list.slice(0, -2),
    parent: (list: readonly number[], end: number) => [...list.slice(0, -2), end],
    flip: (list: readonly number[]) => [...list.slice(0, -2), ...list.slice(-2).reverse()],
  },
};

/** A list and its flip are the same pair; this is the one with the lower variable first. */
export function canonicalList(kind: OrderKind, list: readonly number[]): readonly number[] {
  const [first, second] = SHAPES[kind].ends(list);
  return first < second ? list : SHAPES[kind].flip(list);
}

const LETTER_A = 97;

/** A letter for each variable of the canonical list. */
export function pairKey(kind: OrderKind, list: readonly number[]): string {
  return String.fromCharCode(...canonicalList(kind, list).map((variable) => LETTER_A + variable));
}

export function listOfKey(key: string): number[] {
  return Array.from(key, (letter) => letter.charCodeAt(0) - LETTER_A);
}

/** The keys of the two pairs that feed a pair; none in the first tree. */
export function parentKeys(kind: OrderKind, key: string): string[] {
  if (key.length === 2) return [];
  const list = listOfKey(key);
  const { ends, parent } = SHAPES[kind];
  return ends(list).map((end) => pairKey(kind, parent(list, end)));
}

/** The keys of the pairs in one tree of an order, counting trees from 0. */
export function treeKeys(kind: OrderKind, order: readonly number[], tree: number): string[] {
  return order
    .slice(tree + 1)
    .map((last, i) =>
      kind === 'd-vine'
        ? pairKey(kind, order.slice(i, i + tree + 2))
        : pairKey(kind, [...order.slice(0, tree + 1), last]),
    );
}

/** Sorting by this puts pairs that share their conditional probabilities side by side. */
export function neighbourhood(kind: OrderKind, key: string): string {
  if (kind === 'c-vine') return key;
  const middle = (key.length - 1) / 2;
  const outward = (letters: string[]) =>
    letters
      .map((letter, place) => ({ letter, distance: Math.abs(place - middle) }))
      .sort((a, b) => a.distance - b.distance)
      .reduce((text, { letter }) => text + letter, '');
  const [forward, backward] = [outward([...key]), outward([...key].reverse())];
  return forward < backward ? forward : backward;
}
