import {
  allOrders,
  canonicalOrder,
  greedyOrder,
  type FittedVine,
  type OrderKind,
  type VineColumn,
  type VineScores,
} from '@qanat/stats';
import type { RunContext } from '../study/index.js';
import { pairOptionsOf, type VineOptions } from './options.js';
import { byCriterion, OrderFitter } from './order-fitter.js';
import { C_VINE_BEAM, MOST_C_VINES_IN_FULL, neighboursAreRelated, type VinePlan } from './plan.js';
import type { RankedVine, VineSearch, VineStructure } from './result.js';
import { greedyTask } from './tasks.js';
import { columnIndices, type VineSample } from './vine-sample.js';

const LISTED = 100;
const RIVALS = 3;
/** With this many orders, the likeliest are fitted first, so that the best so far means something. */
const MANY_ORDERS = 1000;
const LIKELIEST = 100;

type Candidate = VineScores & { structure: VineStructure; order: readonly number[] | null };

export interface FoundVines {
  search: VineSearch;
  vine: FittedVine;
  /** The runners-up and the greedy vines. */
  rivals: { rival: RankedVine; vine: FittedVine }[];
}

const distinct = (kind: OrderKind, orders: (readonly number[])[]): number[][] => [
  ...new Map(
    orders.map((order) => [...canonicalOrder(kind, order)]).map((order) => [`${order}`, order]),
  ).values(),
];

/** Grows paths at either end, and keeps the best few of each length. */
async function beamOfPaths(fitter: OrderFitter, sample: VineSample, options: VineOptions) {
  const variables = [...sample.columns.keys()];
  let beam = variables.map((variable) => [variable]);
  for (;;) {
    const grown = beam.flatMap((path) =>
      variables
        .filter((next) => !path.includes(next))
        .flatMap((next) => [
          [next, ...path],
          [...path, next],
        ]),
    );
    const related = grown.filter((path) => options.prune && neighboursAreRelated(sample, path));
    const paths = distinct('d-vine', related.length > 0 ? related : grown);
    if (paths[0].length === variables.length) return paths;
    await fitter.fit('d-vine', paths);
    const ranked = fitter.rank('d-vine', paths);
    beam = ranked.slice(0, options.beamWidth).map(({ order }) => order);
  }
}

/** Picks a root for each tree in turn, and keeps the best few lists of roots. */
async function beamOfRoots(fitter: OrderFitter, dimension: number) {
  let beam = [Array.from({ length: dimension }, (_, variable) => variable)];
  for (let tree = 0; ; tree++) {
    const orders = beam.flatMap((order) =>
      order
        .slice(tree)
        .map((root, i, rest) => [...order.slice(0, tree), root, ...rest.toSpliced(i, 1)]),
    );
    if (tree === dimension - 3) return orders;
    await fitter.fit('c-vine', orders, tree + 1);
    const ranked = fitter.rank('c-vine', orders, tree + 1);
    beam = ranked.slice(0, C_VINE_BEAM).map(({ order }) => order);
  }
}

async function cVineOrders(fitter: OrderFitter, dimension: number, options: VineOptions) {
  if (dimension > MOST_C_VINES_IN_FULL) return beamOfRoots(fitter, dimension);
  // Up to three variables, every C-vine is a D-vine.
  return dimension > 3 || options.structure === 'c-vine' ? allOrders('c-vine', dimension) : [];
}

function likeliest(orders: number[][], { tau }: VineSample): number[][] {
  const strength = (order: number[]) =>
    order.slice(1).reduce((sum, variable, i) => sum + Math.abs(tau[order[i]][variable]), 0);
  return orders
    .map((order) => ({ order, strength: strength(order) }))
    .sort((a, b) => b.strength - a.strength)
    .slice(0, LIKELIEST)
    .map(({ order }) => order);
}

/** Fits the D-vines of the plan, C-vines and the greedy R-vine, and ranks them together. */
export async function searchVines(
  sample: VineSample,
  data: VineColumn[],
  options: VineOptions,
  plan: VinePlan,
  context: RunContext,
): Promise<FoundVines> {
  const names = sample.columns.map(({ name }) => name);
  const fitter = new OrderFitter(data, names, options, plan, context);
  const askedKind = options.structure === 'c-vine' ? 'c-vine' : 'd-vine';
  const asked = options.order
    ? distinct(askedKind, [columnIndices(sample.columns, options.order, 'order')])
    : [];
  const askedOf = (kind: OrderKind) => (kind === askedKind ? asked : []);
  const greedy = greedyOrder(sample.tau);
  const isSkipped = plan.method === 'pruned' && !neighboursAreRelated(sample, greedy);

  async function searchPaths() {
    const planned = plan.orders ?? [];
    const first = planned.length > MANY_ORDERS ? likeliest(planned, sample) : [];
    await fitter.fitWhole([isSkipped ? planned[0] : greedy, ...first]);
    const found = plan.orders ?? [greedy, ...(await beamOfPaths(fitter, sample, options))];
    return fitter.fitWhole(distinct('d-vine', [...found, ...askedOf('d-vine')]));
  }
  async function searchRoots() {
    const found = await cVineOrders(fitter, names.length, options);
    const orders = distinct('c-vine', [...found, ...askedOf('c-vine')]);
    if (orders.length > 0) await fitter.fit('c-vine', orders);
    return fitter.rank('c-vine', orders);
  }

  fitter.report();
  // Side by side, so that each search fills the pauses between another's trees.
  const [[rVine], dVines, cVines] = await Promise.all([
    context.map(greedyTask, [{ data, options: pairOptionsOf(options) }]),
    searchPaths(),
    searchRoots(),
  ]);

  const { trees, ties, ...rVineScores } = rVine;
  const candidates: Candidate[] = [
    ...dVines.map((vine) => ({ ...vine, structure: 'd-vine' as const })),
    ...cVines.map((vine) => ({ ...vine, structure: 'c-vine' as const })),
    { ...rVineScores, order: null, structure: 'r-vine' as const },
  ].sort(byCriterion(options));

  const named = (order: readonly number[]) => order.map((variable) => names[variable]);
  const isGreedy = ({ structure, order }: Candidate) =>
    !order || (structure === 'd-vine' && `${order}` === `${greedy}`);
  const describe = (candidate: Candidate): RankedVine => ({
    rank: candidates.indexOf(candidate) + 1,
    ...candidate,
    order: candidate.order && named(candidate.order),
    greedy: isGreedy(candidate),
  });
  const vineOf = ({ structure, order }: Candidate) =>
    structure === 'r-vine' || !order ? rVine : fitter.stores[structure].vine(data, order);

  const chosen =
    candidates.find(({ structure, order }) =>
      asked.length > 0
        ? structure === askedKind && `${order}` === `${asked[0]}`
        : structure === (options.structure ?? structure),
    ) ?? candidates[0];
  const others = candidates.filter((candidate) => candidate !== chosen);
  return {
    search: {
      orders: dVines.map((vine) => ({ ...vine, order: named(vine.order) })),
      ordersSearched: dVines.length,
      exhaustive: plan.method === 'all',
      method: plan.method,
      cVinesSearched: cVines.length,
      pairsFitted: fitter.pairsFitted + trees.flat().length,
      ranking: candidates
        .filter((one, place) => place < LISTED || one === chosen || isGreedy(one))
        .map(describe),
      chosen: describe(chosen),
    },
    vine: vineOf(chosen),
    rivals: others
      .filter((one, place) => place < RIVALS || isGreedy(one))
      .map((one) => ({ rival: describe(one), vine: vineOf(one) })),
  };
}
