import {
  allOrders,
  copulaCandidates,
  copulaFamilies,
  DEFAULT_VINE_FAMILIES,
  distinctPairCount,
  PairStore,
} from '@qanat/stats';
import type { Estimate } from '../study/index.js';
import { hasHeavyTies } from './margins.js';
import { isSignificant, MOST_SEARCHED_IN_FULL, type VineOptions } from './options.js';
import type { VineSearch } from './result.js';
import type { VineSample } from './vine-sample.js';
import { whole } from './wording.js';

/** Beyond this, all C-vines would cost as much again as all D-vines, and a beam picks their roots. */
export const MOST_C_VINES_IN_FULL = 5;
export const C_VINE_BEAM = 3;
/** The Rosenblatt test takes at most this many events, since each replicate is a whole fit. */
export const MOST_EVENTS_TESTED = 1000;

/** Microseconds for one event on one core, as measured on the benchmark's samples. */
const COST = {
  commonCandidate: 0.17,
  otherCandidate: 4,
  otherWithTwoParameters: 20,
  /** For each tree below a pair, whose conditional probabilities are made again. */
  conditioning: 0.12,
  /** What intervals add to each candidate, and multiply a pass through a pair by. */
  intervalCandidate: 3,
  intervalFactor: 15,
  pass: 0.4,
  marginReplicate: 10,
};

/** The size of a run, and the seconds that each part of it will take on one core. */
export interface VinePlan {
  method: VineSearch['method'];
  /** The D-vines to fit; null for a beam search, which finds them as it goes. */
  orders: number[][] | null;
  /** The number of pair selections, or for a beam a little more. */
  pairs: number;
  secondsPerPair: number;
  seconds: Record<'margins' | 'search' | 'refit' | 'checks', number>;
}

export function neighboursAreRelated({ tauPValues }: VineSample, order: readonly number[]) {
  return order.slice(1).every((variable, i) => isSignificant(tauPValues[order[i]][variable]));
}

const sumOver = (from: number, to: number, term: (i: number) => number): number =>
  from > to ? 0 : term(from) + sumOver(from + 1, to, term);

function planOrders(sample: VineSample, { prune, beamWidth }: VineOptions) {
  const d = sample.columns.length;
  if (d > MOST_SEARCHED_IN_FULL) {
    const grown = sumOver(2, d - 1, (length) => 2 * (d - length) * (length - 1));
    return { method: 'beam', orders: null, pairs: d * (d - 1) + beamWidth * grown } as const;
  }
  const all = allOrders('d-vine', d);
  const kept = prune ? all.filter((order) => neighboursAreRelated(sample, order)) : all;
  if (kept.length === 0 || kept.length === all.length) {
    return { method: 'all', orders: all, pairs: distinctPairCount(d) } as const;
  }
  const store = new PairStore('d-vine');
  const pairs = sumOver(0, d - 2, (tree) => store.missingKeys(kept, tree).length);
  return { method: 'pruned', orders: kept, pairs } as const;
}

function cVinePairs(d: number): number {
  if (d <= MOST_C_VINES_IN_FULL) return d < 4 ? 0 : distinctPairCount(d);
  return (d * (d - 1)) / 2 + C_VINE_BEAM * sumOver(2, d - 1, (left) => (left * (left - 1)) / 2);
}

export function planVine(sample: VineSample, options: VineOptions): VinePlan {
  const { searchOnly, bootstrap, jointRefit, estimator, ties, families } = options;
  const [d, n] = [sample.columns.length, sample.labels.length];
  const edges = (d * (d - 1)) / 2;
  const tied = ties === 'intervals' && sample.columns.some(({ values }) => hasHeavyTies(values));
  const pass = (COST.pass * (tied ? COST.intervalFactor : 1)) / 1e6;

  const candidates = copulaCandidates(families).reduce((sum, { family }) => {
    const hasTwo = copulaFamilies[family].parameters.length === 2;
    const other = hasTwo ? COST.otherWithTwoParameters : COST.otherCandidate;
    const points = DEFAULT_VINE_FAMILIES.includes(family) ? COST.commonCandidate : other;
    return sum + points + (tied ? COST.intervalCandidate : 0);
  }, 0);
  const secondsPerPair = (n * (candidates + COST.conditioning * d)) / 1e6;
  const { method, orders, pairs: dVinePairs } = planOrders(sample, options);
  const pairs = dVinePairs + cVinePairs(d) + edges;

  const replicates = searchOnly ? 0 : bootstrap;
  const fitsMargins = !searchOnly || estimator === 'margins';
  const rowsChecked = 60_000 + 4 * replicates * Math.min(n, MOST_EVENTS_TESTED);
  return {
    method,
    orders,
    pairs,
    secondsPerPair,
    seconds: {
      margins: fitsMargins ? (d * n * COST.marginReplicate * (replicates + 10)) / 1e6 : 0,
      search: pairs * secondsPerPair,
      refit: jointRefit ? 12 * edges * edges * n * pass : 0,
      checks: searchOnly ? 0 : edges * rowsChecked * pass,
    },
  };
}

export function estimateVine(sample: VineSample, options: VineOptions, noun: string): Estimate {
  const { method, orders, pairs, seconds } = planVine(sample, options);
  const count = whole(orders?.length ?? 0);
  const size = {
    all: `All ${count} orders`,
    pruned: `The ${count} orders with related neighbours`,
    beam: 'A beam search, not exhaustive, among the orders',
  }[method];
  return {
    summary:
      `${size} of ${sample.columns.length} variables: about ${whole(pairs)} pair copulas to ` +
      `select on ${whole(sample.labels.length)} ${noun}s.`,
    seconds: Object.values(seconds).reduce((sum, part) => sum + part),
  };
}
