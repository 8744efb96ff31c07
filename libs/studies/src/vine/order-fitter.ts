import { formatNumber } from '@qanat/figures';
import { PairStore, vineScores, type OrderKind, type VineColumn } from '@qanat/stats';
import type { RunContext } from '../study/index.js';
import { pairOptionsOf, type VineOptions } from './options.js';
import type { VinePlan } from './plan.js';
import { pairsTask } from './tasks.js';
import { orderText, whole } from './wording.js';

/** A task lasts about this long at most, so that progress moves and cancelling is prompt. */
const TASK_SECONDS = 0.4;
/** A task takes at most this share of a tree's remaining pairs, so that threads end it together. */
const LARGEST_SHARE = 1 / 4;
/** But at least this share of the whole search, since each task that travels has a fixed cost. */
const SMALLEST_SHARE = 1 / 300;

/** Fits orders through the run's tasks, each pair once, and reports how far the search has come. */
export class OrderFitter {
  readonly stores = { 'd-vine': new PairStore('d-vine'), 'c-vine': new PairStore('c-vine') };
  private best: { order: readonly number[]; score: number } | null = null;

  constructor(
    private readonly data: VineColumn[],
    private readonly names: string[],
    private readonly options: VineOptions,
    private readonly plan: VinePlan,
    private readonly context: RunContext,
  ) {}

  get pairsFitted(): number {
    return this.stores['d-vine'].size + this.stores['c-vine'].size;
  }

  /** Fits the first `trees` trees of the orders, which may be partial; by default all of them. */
  async fit(kind: OrderKind, orders: readonly number[][], trees = orders[0].length - 1) {
    const store = this.stores[kind];
    const most = Math.max(1, Math.floor(TASK_SECONDS / this.plan.secondsPerPair));
    const least = Math.ceil(SMALLEST_SHARE * this.plan.pairs);
    const shared = { kind, data: this.data, options: pairOptionsOf(this.options) };
    for (let tree = 0; tree < trees; tree++) {
      const keys = store.missingKeys(orders, tree);
      const batches = store
        .batches(keys, most, LARGEST_SHARE, least)
        .map((batch) => ({ ...shared, ...batch }));
      await this.context.map(pairsTask, batches, (fits, index) => {
        store.add(batches[index].keys, fits);
        this.report();
      });
    }
  }

  scores(kind: OrderKind, order: readonly number[], trees?: number) {
    const { logLikelihood, parameterCount } = this.stores[kind].totals(order, trees);
    return vineScores(logLikelihood, parameterCount, this.data[0].upper.length);
  }

  /** The orders with their scores, best first. Scores that differ only by rounding keep their order. */
  rank(kind: OrderKind, orders: readonly number[][], trees?: number) {
    const ranked = orders.map((order) => ({ order, ...this.scores(kind, order, trees) }));
    return ranked.sort(byCriterion(this.options));
  }

  /** Fits whole D-vines, and remembers the best for the label of the progress. */
  async fitWhole(orders: readonly number[][]) {
    await this.fit('d-vine', orders);
    const ranked = this.rank('d-vine', orders);
    const score = ranked[0][this.options.criterion];
    if (!this.best || score < this.best.score) this.best = { order: ranked[0].order, score };
    this.report();
    return ranked;
  }

  report(): void {
    const { best, plan, names, pairsFitted } = this;
    const leader = best
      ? `. Best order so far: ${orderText(best.order.map((variable) => names[variable]))} ` +
        `(${this.options.criterion.toUpperCase()} ${formatNumber(best.score, { decimals: 1 })})`
      : '';
    this.context.progress(
      Math.min(1, pairsFitted / plan.pairs),
      `${whole(pairsFitted)} of about ${whole(plan.pairs)} pairs fitted${leader}`,
    );
  }
}

export function byCriterion({ criterion }: Pick<VineOptions, 'criterion'>) {
  const rounded = (scores: Record<typeof criterion, number>) => Math.round(scores[criterion] * 1e5);
  return (a: Record<typeof criterion, number>, b: Record<typeof criterion, number>) =>
    rounded(a) - rounded(b);
}
