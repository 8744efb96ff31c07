import { formatNumber, type Table, type TableColumn, type TableRow } from '@qanat/figures';
import { monthNames } from '@qanat/hydro';
import {
  copulaLabel,
  createCopula,
  distributionLabel,
  type EstimatorMargin,
  type SkillScores,
} from '@qanat/stats';
import { describeParameters } from '../../marginal/wording.js';
import { capitalised, listed } from '../../study/index.js';
import { isByMonth } from '../apply-model.js';
import type { EstimatedRows, PredictResult, Quantity } from '../result.js';
import { baselineNames, modelName, rowNoun } from '../wording.js';

const MOST_ROWS_LISTED = 500;

function scoreColumns({ unit }: Quantity): TableColumn[] {
  const format = { decimals: 2 };
  return [
    { key: 'nse', label: 'NSE', format, help: '1 is perfect; 0 is no better than the mean.' },
    {
      key: 'kge',
      label: 'KGE',
      format,
      help: 'Correlation, spread and bias together; 1 is perfect.',
    },
    { key: 'rmse', label: 'RMSE', unit, help: 'The root of the mean squared error.' },
    { key: 'mae', label: 'MAE', unit, help: 'The mean absolute error.' },
    {
      key: 'percentBias',
      label: 'Bias',
      unit: '%',
      format: { decimals: 1 },
      help: 'Above 0, the estimates are too high.',
    },
    {
      key: 'crps',
      label: 'CRPS',
      unit,
      help: 'The error of the whole distribution; smaller is better.',
    },
    { key: 'coverage90', label: 'In 90% interval', format: 'percent' },
  ];
}

export function scoresTable(result: PredictResult): Table {
  const { crossValidated, baselines, otherMargins, model } = result;
  const names = baselineNames(result);
  const row = (method: string, scores: SkillScores): TableRow => ({
    cells: { method: capitalised(method), ...scores },
  });
  const nameWith = (byMonth: boolean) =>
    `${modelName(result)}${byMonth ? ', margins by month' : ''}`;
  const byMonth = isByMonth(model);
  const other = otherMargins && {
    ...row(nameWith(!byMonth), otherMargins),
    choose: { margins: byMonth ? 'whole-year' : 'monthly', at: undefined },
  };
  return {
    kind: 'table',
    id: 'scores',
    title: 'Skill on held-out data',
    caption: 'Every method is scored on the same blocks, each of which it was fitted without.',
    inSummary: true,
    columns: [{ key: 'method', label: 'Method' }, ...scoreColumns(result.target)],
    rows: [
      { ...row(nameWith(byMonth), crossValidated), tone: 'chosen' },
      ...Object.entries(baselines).map(([key, scores]) =>
        row(names[key as keyof typeof names], scores),
      ),
      ...(other ? [other] : []),
    ],
  };
}

export function blocksTable(result: PredictResult): Table {
  return {
    kind: 'table',
    id: 'blocks',
    title: 'Skill in each block',
    caption: 'A block that stands out points to a change in the record.',
    columns: [
      { key: 'period', label: 'Held out' },
      { key: 'n', label: capitalised(`${rowNoun(result)}s`), format: 'integer' },
      ...scoreColumns(result.target),
    ],
    rows: result.blocks.map(({ first, last, n, scores }) => ({
      cells: { period: `${first} to ${last}`, n, ...scores },
    })),
  };
}

export function pairsTable({ model, target, predictors }: PredictResult): Table {
  const names = [target, ...predictors].map(({ label }) => label);
  return {
    kind: 'table',
    id: 'copulas',
    title: predictors.length === 1 ? 'The copula' : 'The pairs of the vine',
    caption: 'Fitted to the whole record, by likelihood on the margins below.',
    columns: [
      { key: 'pair', label: 'Pair' },
      ...(predictors.length > 1 ? [{ key: 'given', label: 'Given' }] : []),
      { key: 'copula', label: 'Copula' },
      { key: 'parameters', label: 'Parameters' },
      { key: 'tau', label: 'τ', format: { decimals: 2 } },
    ],
    rows: model.vine.trees.flat().map(({ first, second, given, copula }) => ({
      cells: {
        pair: capitalised(`${names[first]} and ${names[second]}`),
        given: listed(given.map((variable) => names[variable])) || null,
        copula: copulaLabel(copula),
        parameters: copula.parameters.map((value) => formatNumber(value)).join(', ') || null,
        tau: createCopula(copula).tau(),
      },
    })),
  };
}

function describeMargin(margin: EstimatorMargin) {
  const zeros = margin.zeroProbability;
  const parameters = describeParameters({
    ...(margin.distribution !== 'empirical' && margin.parameters),
    ...(zeros !== undefined && { 'P(0)': zeros }),
  });
  return {
    distribution:
      margin.distribution === 'empirical'
        ? 'Smoothed sample'
        : distributionLabel(margin.distribution),
    parameters: parameters || null,
  };
}

export function marginsTable({ model, target, predictors, axis }: PredictResult): Table {
  const months = monthNames[axis?.calendar ?? 'gregorian'];
  return {
    kind: 'table',
    id: 'margins',
    title: 'The margins',
    visibleRows: 12,
    columns: [
      { key: 'variable', label: 'Variable' },
      ...(isByMonth(model) ? [{ key: 'month', label: 'Month' }] : []),
      { key: 'distribution', label: 'Distribution' },
      { key: 'parameters', label: 'Parameters' },
    ],
    rows: [target, ...predictors].flatMap(({ label }, variable) =>
      model.margins[variable].flatMap((margin, month) =>
        margin
          ? {
              cells: {
                variable: capitalised(label),
                month: months[month],
                ...describeMargin(margin),
              },
            }
          : [],
      ),
    ),
  };
}

export function estimatesTable(
  result: PredictResult,
  rows: EstimatedRows,
  id: string,
  title: string,
): Table {
  const { unit } = result.target;
  const count = rows.labels.length;
  return {
    kind: 'table',
    id,
    title,
    caption:
      count > MOST_ROWS_LISTED
        ? `The first ${MOST_ROWS_LISTED} of ${formatNumber(count, 'integer')}. The download holds all, with random draws.`
        : 'The download adds random draws.',
    visibleRows: 10,
    columns: [
      { key: 'label', label: result.axis ? 'Date' : 'Event' },
      ...result.predictors.map((each, i) => ({
        key: `x${i}`,
        label: capitalised(each.label),
        unit: each.unit,
      })),
      { key: 'mean', label: 'Mean', unit },
      { key: 'median', label: 'Median', unit },
      { key: 'lower', label: '5%', unit },
      { key: 'upper', label: '95%', unit },
    ],
    rows: rows.labels.slice(0, MOST_ROWS_LISTED).map((label, row) => ({
      cells: {
        label,
        ...Object.fromEntries(rows.predictors.map((column, i) => [`x${i}`, column[row]])),
        ...{ mean: rows.mean[row], median: rows.median[row] },
        ...{ lower: rows.lower[row], upper: rows.upper[row] },
      },
    })),
  };
}
