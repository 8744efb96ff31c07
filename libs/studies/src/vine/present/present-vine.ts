import { formatNumber, type KeyFigure, type Presentation } from '@qanat/figures';
import { copulaLabel } from '@qanat/stats';
import { capitalised, listed, readableName } from '../../study/wording.js';
import { isSignificant, type VineOptions } from '../options.js';
import type { VineResult } from '../result.js';
import { structureNames, vineText, whole } from '../wording.js';
import { calculatorSection } from './calculator.js';
import { checksSection, describeRosenblatt } from './checks-section.js';
import { marginSections } from './margin-sections.js';
import { rankingTable, scoreChart } from './ranking.js';
import { pairsTable, treesDrawing } from './trees.js';

const oneDecimal = (value: number) => formatNumber(value, { decimals: 1 });

function searched({ method, ordersSearched, cVinesSearched }: VineResult): string {
  const count = whole(ordersSearched);
  const paths = {
    all: ordersSearched === 1 ? 'the one D-vine order' : `all ${count} D-vine orders`,
    pruned: `the ${count} D-vine orders with related neighbours`,
    beam: `${count} D-vine orders from a beam search`,
  }[method];
  const roots = cVinesSearched > 0 ? [`${whole(cVinesSearched)} C-vines`] : [];
  return listed([paths, ...roots, 'the greedy R-vine']);
}

function findings(result: VineResult, { criterion }: VineOptions, noun: string): string[] {
  const { ranking, chosen, checks, n } = result;
  const [best] = ranking;
  const score = criterion.toUpperCase();
  const behind = (vine: typeof best) => `${oneDecimal(vine[criterion] - best[criterion])} behind`;
  const greedy = ranking.find((vine) => vine.greedy && vine.order);
  const alike = checks?.vuong.filter(({ pValue }) => !isSignificant(pValue)).length ?? 0;
  const toldApart = (checks?.vuong.length ?? 0) - alike;
  return [
    `Of ${searched(result)}, the best for these ${whole(n)} ${noun}s is ${vineText(best)} ` +
      `(${score} ${oneDecimal(best[criterion])}).`,
    chosen.rank > 1 && `As asked, ${vineText(chosen)} is used instead; it is ${behind(chosen)}.`,
    greedy?.rank === 1 && 'Joining the largest τ first gives the same order.',
    greedy &&
      greedy.rank > 1 &&
      `Joining the largest τ first gives ${vineText(greedy)}, which ranks ` +
        `${whole(greedy.rank)} and is ${behind(greedy)}.`,
    checks?.rosenblatt && describeRosenblatt(checks, n, noun),
    alike > 0 &&
      `Vuong’s test cannot tell it from ${toldApart === 0 ? 'any rival' : `${alike} of the ${alike + toldApart} rivals`} tested.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function keyFigures(result: VineResult, options: VineOptions, noun: string): KeyFigure[] {
  const { n, interarrivalYears, ordersSearched, pairsFitted, vine, chosen, checks } = result;
  const { criterion, jointRefit } = options;
  const figures: KeyFigure[] = [
    {
      label: `${capitalised(noun)}s fitted`,
      value: whole(n),
      detail: checks ? `${formatNumber(1 / interarrivalYears)} a year` : undefined,
    },
    {
      label: 'Orders searched',
      value: whole(ordersSearched),
      detail: `${whole(pairsFitted)} pair copulas selected`,
    },
    {
      label: `${criterion.toUpperCase()} of the ${structureNames[chosen.structure]}`,
      value: oneDecimal(vine[criterion]),
      detail: `${vine.parameterCount} parameters${jointRefit ? ', refitted jointly' : ''}`,
    },
  ];
  if (!checks) return figures;
  const [value, r2] = [checks.cdf.rmse, checks.cdf.r2].map((x) => formatNumber(x, { decimals: 3 }));
  return [...figures, { label: 'RMSE of the joint cdf', value, detail: `R² ${r2}` }];
}

function method(result: VineResult, options: VineOptions): string {
  const { criterion, estimator, families, independenceTest, jointRefit } = options;
  const tied = result.intervalColumns.map(readableName);
  return [
    `A simplified vine copula was fitted to ${estimator === 'ranks' ? 'the ranks' : 'the fitted margins'}`,
    `of ${whole(result.n)} events, tree by tree, by maximum likelihood. Each pair’s copula was chosen by`,
    `${criterion.toUpperCase()} among the ${listed(families.map((family) => copulaLabel({ family, rotation: 0 })))}`,
    `families and their rotations. The search covered ${searched(result)}.`,
    tied.length > 0 && `Equal values of ${listed(tied)} were treated as intervals of probability.`,
    independenceTest &&
      'A pair whose τ was not significant at the 5% level was taken as independent.',
    jointRefit && 'The parameters of the chosen vine were then refitted together.',
    result.checks &&
      'The joint cdf and the return periods were integrated by quasi-Monte Carlo. The Rosenblatt ' +
        'transform was tested by its Cramér–von Mises distance from independence, with a ' +
        'parametric bootstrap that refits the parameters.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function presentVine(result: VineResult, options: VineOptions, noun: string): Presentation {
  const { model, checks, columns, orders } = result;
  const labels = columns.map(({ name }) => readableName(name));
  return {
    title: `Vine of ${listed(labels)}`,
    findings: findings(result, options, noun),
    keyFigures: keyFigures(result, options, noun),
    sections: [
      {
        id: 'vine',
        title: 'The vine',
        blocks: [treesDrawing(result, labels), rankingTable(result, options)],
      },
      ...(model ? [calculatorSection(result, model, options, noun)] : []),
      ...(checks ? [checksSection(result, checks, labels, noun)] : []),
      {
        id: 'pairs',
        title: 'Pairs and orders',
        blocks: [
          pairsTable(result, labels),
          ...(orders.length > 3 ? [scoreChart(result, options)] : []),
        ],
      },
      ...marginSections(result, options),
    ],
    method: method(result, options),
  };
}
