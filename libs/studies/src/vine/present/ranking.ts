import type { Chart, Layer, Table, TableColumn } from '@qanat/figures';
import type { VineOptions } from '../options.js';
import type { RankedVine, VineResult } from '../result.js';
import { orderText, structureNames, whole } from '../wording.js';

const MOST_POINTS = 400;

export const scoreColumns: TableColumn[] = [
  { key: 'logLikelihood', label: 'Log-likelihood', format: { decimals: 1 } },
  { key: 'parameterCount', label: 'Parameters', format: 'integer' },
  { key: 'aic', label: 'AIC', format: { decimals: 1 }, help: 'Lower is better.' },
  { key: 'bic', label: 'BIC', format: { decimals: 1 }, help: 'Like AIC; parameters cost more.' },
];

export function vineCells({ structure, order, greedy }: RankedVine) {
  return {
    kind: structureNames[structure] + (greedy ? ', greedy' : ''),
    order: order ? orderText(order) : 'Strongest pairs first',
  };
}

export function rankingTable({ ranking, chosen }: VineResult, { criterion }: VineOptions): Table {
  // The greedy vines follow the leaders at once, so that they are always in view.
  const leaders = ranking.filter((vine, place) => place < 6 || vine.greedy);
  const rest = ranking.filter((vine) => !leaders.includes(vine));
  return {
    kind: 'table',
    id: 'vine-ranking',
    title: 'Ranking of the vines',
    caption:
      'The best, then the greedy ones, which join the largest τ first with no search. The order ' +
      'of a D-vine is its path; that of a C-vine lists the root of each tree.',
    columns: [
      { key: 'rank', label: 'Rank', format: 'integer' },
      { key: 'order', label: 'Order' },
      { key: 'kind', label: 'Kind' },
      ...scoreColumns,
      {
        key: 'behind',
        label: `Δ${criterion.toUpperCase()}`,
        format: { decimals: 1 },
        help: 'How far behind the best; under 2 means little.',
      },
    ],
    rows: [...leaders, ...rest].map((vine) => ({
      cells: { ...vine, ...vineCells(vine), behind: vine[criterion] - ranking[0][criterion] },
      tone: vine.rank === chosen.rank ? 'chosen' : undefined,
      choose: { structure: vine.structure, order: vine.order ?? undefined },
    })),
    visibleRows: leaders.length,
    inSummary: true,
  };
}

export function scoreChart({ orders, ranking }: VineResult, { criterion }: VineOptions): Chart {
  const best = ranking[0][criterion];
  const stride = Math.ceil(orders.length / MOST_POINTS);
  const shown = [...orders.keys()].filter((place) => place < 50 || place % stride === 0);
  const points = (places: number[]) => ({
    type: 'points' as const,
    x: places.map((place) => place + 1),
    y: places.map((place) => orders[place][criterion] - best),
    labels: places.map((place) => orderText(orders[place].order)),
  });
  const greedy = ranking.flatMap(({ greedy: isGreedy, order, [criterion]: score }): Layer[] => {
    if (!isGreedy) return [];
    if (!order) {
      return [
        { type: 'rule', axis: 'y', at: score - best, name: 'Greedy R-vine', colour: 'muted' },
      ];
    }
    const place = orders.findIndex((other) => `${other.order}` === `${order}`);
    const mark = { name: 'Greedy order', colour: 'accent', shape: 'diamond', size: 6 } as const;
    return [{ ...points([place]), ...mark }];
  });
  return {
    kind: 'chart',
    id: 'vine-scores',
    title: 'How much the order matters',
    caption: `The ${whole(orders.length)} D-vines searched, from the best to the worst.`,
    size: 'wide',
    x: { label: 'Place among the D-vines', scale: orders.length > 100 ? 'log' : 'linear' },
    y: { label: `${criterion.toUpperCase()} behind the best vine` },
    layers: [{ ...points(shown), name: 'D-vine', colour: 'primary', size: 3 }, ...greedy],
  };
}
