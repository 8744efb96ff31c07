import type { CopulaModel } from '../copulas/index.js';
import type { VineColumn } from './column.js';
import { conditionOnU, swapCopula } from './pair-functions.js';
import { listOfKey, pairKey, SHAPES, type OrderKind } from './pair-keys.js';
import { selectPair, type PairOptions } from './select-pair.js';
import type { PairFit } from './vine.js';

/** How many values of conditional probabilities are kept while pairs are selected. */
const MOST_VALUES_KEPT = 400_000;

/**
 * Selects pairs whose ancestors are all among `known`, by their keys. A pair's first argument is
 * the lower of its two variables. No result depends on the other keys asked for.
 */
export function selectPairs(
  kind: OrderKind,
  data: readonly VineColumn[],
  known: ReadonlyMap<string, CopulaModel>,
  keys: readonly string[],
  options: PairOptions,
): PairFit[] {
  const { ends, given, parent } = SHAPES[kind];
  const capacity = Math.max(MOST_VALUES_KEPT / data[0].upper.length, 4 * data.length);
  const kept = new Map<string, VineColumn>();

  /** F(end | the list's conditioning variables). */
  function argument(list: readonly number[], end: number): VineColumn {
    if (given(list).length === 0) return data[end];
    const source = parent(list, end);
    const key = pairKey(kind, source);
    const name = key + end;
    const column = kept.get(name) ?? condition(source, key, end);
    // Set anew, so that the first key is always the one unused for longest.
    kept.delete(name);
    kept.set(name, column);
    if (kept.size > capacity) kept.delete(kept.keys().next().value ?? name);
    return column;
  }

  function condition(list: readonly number[], key: string, end: number): VineColumn {
    const copula = known.get(key);
    if (!copula) throw new Error(`The pair ${key} is needed before it is fitted.`);
    const [first, second] = ends(list);
    const partner = first + second - end;
    const oriented = partner < end ? copula : swapCopula(copula);
    return conditionOnU(oriented, argument(list, partner), argument(list, end));
  }

  return keys.map((key) => {
    const list = listOfKey(key);
    const [first, second] = ends(list);
    return selectPair(argument(list, first), argument(list, second), options);
  });
}
