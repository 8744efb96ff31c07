import { formatNumber, type Table, type TableColumn, type TableRow } from '@qanat/figures';
import {
  copulaLabel,
  distributionLabel,
  trivariateLabel,
  trivariatePairs,
  type CopulaModel,
  type TrivariateFit,
} from '@qanat/stats';
import { pEquals } from '../../marginal/wording.js';
import type { DroughtModels } from './models.js';
import type { DroughtRating } from './ratings.js';
import { conditionalRemark, traits } from './wording.js';

const VISIBLE_ROWS = 4;
const LETTERS = ['S', 'D', 'L'];

const copulaColumns: TableColumn[] = [
  { key: 'copula', label: 'Copula' },
  { key: 'parameters', label: 'Parameters' },
  { key: 'logLikelihood', label: 'Log-likelihood', format: { decimals: 1 } },
  {
    ...{ key: 'aicc', label: 'AICc', format: { decimals: 1 } },
    help: 'Lower is better; a gap under 2 means little.',
  },
  {
    ...{ key: 'rmse', label: 'RMSE', format: { decimals: 4 } },
    help: 'Root mean square gap to the empirical copula.',
  },
  { key: 'note', label: 'Note' },
];

type Scored = Pick<TrivariateFit, 'logLikelihood' | 'aicc' | 'rmse' | 'atBound'>;

function copulaRow(copula: string, parameters: string, fit: Scored, place: number): TableRow {
  const { logLikelihood, aicc, rmse } = fit;
  const note = fit.atBound ? 'A parameter is on the edge of its range.' : '';
  return {
    cells: { copula, parameters, logLikelihood, aicc, rmse, note },
    ...(place === 0 && { tone: 'chosen' }),
  };
}

const unsuitableRow = (copula: string, note: string): TableRow => ({
  cells: { copula, parameters: null, logLikelihood: null, aicc: null, rmse: null, note },
  tone: 'muted',
});

const listParameters = ({ parameters }: CopulaModel) =>
  parameters.map((value) => formatNumber(value)).join(', ');

function describeFit({ form, model }: TrivariateFit): string {
  const [u, v, w] = model.order.map((variable) => LETTERS[variable]);
  if (model.structure === 'nested') {
    const [inner, outer] = [model.inner, model.outer].map((theta) => formatNumber(theta));
    return form === 'symmetric' ? `θ ${inner}` : `inner θ ${inner} (${u}–${v}), outer θ ${outer}`;
  }
  const edges = [`${u}–${v}`, `${u}–${w}`, `${v}–${w} given ${u}`];
  const pairs = model.pairs.map((pair, i) =>
    form === 'vine'
      ? `${edges[i]}: ${copulaLabel(pair)} ${listParameters(pair)}`.trim()
      : `${edges[i]}: ρ ${formatNumber(pair.parameters[0])}`,
  );
  const freedom = form === 'student' ? [`ν ${formatNumber(model.pairs[0].parameters[1])}`] : [];
  return [...pairs, ...freedom].join('; ');
}

export function trivariateTable({ trivariate: { fits, unsuitable } }: DroughtModels): Table {
  return {
    kind: 'table',
    id: 'drought-copulas',
    title: 'Copulas of all three',
    caption:
      'Best first, by AICc. S is severity, D duration and L inter-arrival time. The vine picks ' +
      'each pair from every family, an advantage that AICc does not count.',
    columns: copulaColumns,
    rows: [
      ...fits.map((fit, place) => copulaRow(trivariateLabel(fit), describeFit(fit), fit, place)),
      ...unsuitable.map((candidate) => unsuitableRow(trivariateLabel(candidate), candidate.reason)),
    ],
  };
}

export function pairTables({ pairs }: DroughtModels): Table[] {
  return pairs.map(({ tau, fits, unsuitable }, i) => {
    const [first, second] = trivariatePairs[i].map((variable) => traits[variable]);
    return {
      kind: 'table',
      id: `drought-copulas-${first.name}-${second.name}`,
      title: `Copulas of ${first.label} and ${second.label}`,
      caption: `Best first, by AICc. Kendall’s τ is ${formatNumber(tau, { decimals: 2 })}.`,
      visibleRows: VISIBLE_ROWS,
      columns: copulaColumns,
      rows: [
        ...fits.map((fit, place) => copulaRow(copulaLabel(fit), listParameters(fit), fit, place)),
        ...unsuitable.map((candidate) => unsuitableRow(copulaLabel(candidate), candidate.reason)),
      ],
    };
  });
}

export function marginTables({ margins }: DroughtModels): Table[] {
  return margins.map(({ ranking, pValue }, i) => {
    const { name, label, unit } = traits[i];
    const test =
      pValue === null ? '' : ` The bootstrap test of the first gives ${pEquals(pValue)}.`;
    return {
      kind: 'table',
      id: `drought-margins-${name}`,
      title: `Distributions of ${label}`,
      caption: `Best first, by Anderson–Darling; those whose upper tail the record contradicts come last.${test}`,
      visibleRows: VISIBLE_ROWS,
      columns: [
        { key: 'distribution', label: 'Distribution' },
        { key: 'andersonDarling', label: 'A²', format: { decimals: 3 } },
        {
          ...{ key: 'rareValue', label: 'One drought in 100', unit },
          help: 'Where good fits disagree on this, long return periods are uncertain.',
        },
        { key: 'note', label: 'Note' },
      ],
      rows: ranking.map(({ distribution, andersonDarling, rareValue, reason = '' }, place) => ({
        cells: {
          distribution: distributionLabel(distribution),
          andersonDarling,
          rareValue,
          note: reason,
        },
        ...(place === 0 ? { tone: 'chosen' } : reason && { tone: 'muted' }),
      })),
    };
  });
}

export function ratingTable(id: string, title: string, ratings: DroughtRating[]): Table {
  return {
    kind: 'table',
    id,
    title,
    caption: conditionalRemark,
    columns: [
      { key: 'name', label: 'Kind' },
      { key: 'meaning', label: 'What is counted' },
      { key: 'chance', label: 'Chance for one drought', format: 'percent' },
      { key: 'period', label: 'Return period', unit: 'years', format: 'years' },
    ],
    rows: ratings.map(({ name, meaning, chance, period }) => ({
      cells: { name, meaning, chance, period },
    })),
  };
}
