import type { CopulaModel } from '../copulas/index.js';
import type { VineColumn } from './column.js';
import { assembleVine } from './fit-vine.js';
import { swapCopula } from './pair-functions.js';
import { neighbourhood, parentKeys, SHAPES, treeKeys, type OrderKind } from './pair-keys.js';
import { cVineEdges, dVineEdges, type FittedVine, type PairFit } from './vine.js';

export { canonicalList as canonicalOrder, type OrderKind } from './pair-keys.js';

/** The d!/2 different vines of a kind: no order comes again with its last pair's ends exchanged. */
export function allOrders(kind: OrderKind, dimension: number): number[][] {
  const variables = Array.from({ length: dimension }, (_, variable) => variable);
  let orders: number[][] = [[]];
  while (orders[0].length < dimension) {
    orders = orders.flatMap((order) =>
      variables.filter((next) => !order.includes(next)).map((next) => [...order, next]),
    );
  }
  return orders.filter((order) => {
    const [first, second] = SHAPES[kind].ends(order);
    return first < second;
  });
}

/** How many different pairs those vines have between them: 30 for 4 variables, 975 for 6. */
export function distinctPairCount(dimension: number): number {
  let [lists, count] = [dimension, 0];
  for (let length = 2; length <= dimension; length++) {
    lists *= dimension - length + 1;
    count += lists / 2;
  }
  return count;
}

/** Pairs to select, with every fitted pair that they build on. */
export interface PairBatch {
  keys: string[];
  known: [key: string, copula: CopulaModel][];
}

/** The pairs fitted so far for one kind of vine. Orders share them, so each is fitted once. */
export class PairStore {
  private readonly fits = new Map<string, PairFit>();

  constructor(readonly kind: OrderKind) {}

  get size(): number {
    return this.fits.size;
  }

  /** The pairs that one tree of the orders still lacks. */
  missingKeys(orders: readonly number[][], tree: number): string[] {
    const keys = new Set<string>();
    for (const order of orders) for (const key of treeKeys(this.kind, order, tree)) keys.add(key);
    return [...keys].filter((key) => !this.fits.has(key));
  }

  /**
   * Pairs of one tree in batches of kindred ones. The trees before it must be complete. No batch
   * takes more than `share` of the pairs that are left, so that batches can shrink towards the end,
   * down to `least` pairs.
   */
  batches(keys: readonly string[], size: number, share = Infinity, least = 1): PairBatch[] {
    const sorted = keys
      .map((key) => ({ key, place: neighbourhood(this.kind, key) }))
      .sort((a, b) => Number(a.place > b.place) - Number(a.place < b.place))
      .map(({ key }) => key);
    const batches: PairBatch[] = [];
    for (let from = 0; from < sorted.length;) {
      const to = from + Math.min(size, Math.max(least, Math.ceil(share * (sorted.length - from))));
      batches.push(this.withAncestors(sorted.slice(from, to)));
      from = to;
    }
    return batches;
  }

  add(keys: readonly string[], fits: readonly PairFit[]): void {
    keys.forEach((key, i) => this.fits.set(key, fits[i]));
  }

  /** The log-likelihood and number of parameters of an order's first trees; by default all. */
  totals(order: readonly number[], trees = order.length - 1) {
    let [logLikelihood, parameterCount] = [0, 0];
    for (let tree = 0; tree < trees; tree++) {
      for (const key of treeKeys(this.kind, order, tree)) {
        const fit = this.get(key);
        logLikelihood += fit.logLikelihood;
        parameterCount += fit.copula.parameters.length;
      }
    }
    return { logLikelihood, parameterCount };
  }

  vine(data: readonly VineColumn[], order: readonly number[]): FittedVine {
    const edges = this.kind === 'd-vine' ? dVineEdges(order) : cVineEdges(order);
    const trees = edges.map((row, tree) =>
      treeKeys(this.kind, order, tree).map((key, i) => {
        const fit = this.get(key);
        const copula = row[i].first < row[i].second ? fit.copula : swapCopula(fit.copula);
        return { ...row[i], ...fit, copula };
      }),
    );
    return assembleVine(data, trees);
  }

  private withAncestors(keys: string[]): PairBatch {
    const ancestors = new Set(keys.flatMap((key) => parentKeys(this.kind, key)));
    // A set's loop also visits what is added during it.
    for (const key of ancestors) {
      for (const parent of parentKeys(this.kind, key)) ancestors.add(parent);
    }
    return { keys, known: Array.from(ancestors, (key) => [key, this.get(key).copula]) };
  }

  private get(key: string): PairFit {
    const fit = this.fits.get(key);
    if (!fit) throw new Error(`The pair ${key} has not been fitted.`);
    return fit;
  }
}
