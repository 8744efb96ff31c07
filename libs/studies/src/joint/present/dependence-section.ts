import { formatNumber, type Chart, type Section, type Table } from '@qanat/figures';
import type { JointResult } from '../result.js';
import { capitalised, readableName } from '../../study/wording.js';

const methods = [
  ['kendall', 'Kendall’s τ'],
  ['spearman', 'Spearman’s ρ'],
  ['pearson', 'Pearson’s r'],
] as const;

function correlationTable({ columns, matrices }: JointResult['dependence']): Table {
  const names = columns.map(readableName);
  return {
    kind: 'table',
    id: 'correlations',
    title: 'Correlation of each pair',
    caption: 'A p-value below 0.05 says that the correlation is unlikely to be chance.',
    visibleRows: 10,
    columns: [
      { key: 'pair', label: 'Pair' },
      ...methods.flatMap(([method, label]) => [
        { key: method, label, format: { decimals: 2 } },
        { key: `${method}P`, label: `p of ${label.slice(-1)}`, format: 'p-value' as const },
      ]),
    ],
    rows: names.flatMap((first, i) =>
      names.slice(i + 1).map((second, offset) => {
        const j = i + 1 + offset;
        const scores = methods.flatMap(([method]) => [
          [method, matrices[method].estimates[i][j]],
          [`${method}P`, matrices[method].pValues[i][j]],
        ]);
        return {
          cells: { pair: capitalised(`${first} and ${second}`), ...Object.fromEntries(scores) },
          ...(j === 1 && { tone: 'chosen' as const }),
        };
      }),
    ),
  };
}

function chiChart({ lambda, chi, limit }: JointResult['dependence']['chiPlot']): Chart {
  return {
    kind: 'chart',
    id: 'chi-plot',
    title: 'Chi-plot',
    caption: 'Independent variables would keep 95% of the points inside the shaded strip.',
    x: { label: 'Distance from the centre, λ', domain: [-1, 1] },
    y: { label: 'Local dependence, χ', domain: [-1, 1] },
    layers: [
      { type: 'band', colour: 'muted', x: [-1, 1], lower: [-limit, -limit], upper: [limit, limit] },
      { type: 'points', colour: 'primary', opacity: 0.7, x: lambda, y: chi },
    ],
  };
}

function kChart({ expected, observed }: JointResult['dependence']['kPlot']): Chart {
  const perfect = Array.from({ length: 101 }, (_, index) => (index / 100) ** 2);
  return {
    kind: 'chart',
    id: 'k-plot',
    title: 'K-plot',
    caption: 'The farther the points lie from the diagonal, the stronger the dependence.',
    x: { label: 'Expected under independence', domain: [0, 1] },
    y: { label: 'Observed joint rank', domain: [0, 1] },
    layers: [
      { type: 'line', name: 'Independence', colour: 'muted', dashed: true, x: [0, 1], y: [0, 1] },
      {
        ...{ type: 'line', name: 'Perfect dependence', colour: 'accent', x: perfect },
        y: perfect.map((t) => (t > 0 ? t - t * Math.log(t) : 0)),
      },
      { type: 'points', name: 'Observed', colour: 'primary', x: expected, y: observed },
    ],
  };
}

export function dependenceSection({ dependence }: JointResult): Section {
  return {
    id: 'dependence',
    title: 'Dependence',
    lead:
      'How the variables go together, before any model is fitted. The Capéraà–Fougères–Genest ' +
      `estimate of upper tail dependence is ${formatNumber(dependence.upperTail, { decimals: 2 })}: ` +
      'the chance that one is extreme when the other is, if the copula is of extreme-value type.',
    blocks: [correlationTable(dependence), chiChart(dependence.chiPlot), kChart(dependence.kPlot)],
  };
}
