import { createRandom, estimateAtScore, estimateTarget } from '@qanat/stats';
import { counted, type SeriesOffer, type StudyExport } from '../study/index.js';
import { columnsToCsv, type CsvColumn } from '../common/columns-to-csv.js';
import type { PredictOptions } from './options.js';
import type { EstimatedRows, Gaps, PredictResult } from './result.js';
import { predictorNames, rowNoun, score } from './wording.js';
import { clockOf, type Series } from '@qanat/hydro';

function filledSeries({ series, indices, values }: Gaps): Series {
  const filled = Float64Array.from(series.values, (value) => value ?? NaN);
  indices.forEach((index, i) => (filled[index] = values[i]));
  return { ...series, values: filled };
}

export function predictOffers(result: PredictResult): SeriesOffer[] {
  const { gaps, target, crossValidated } = result;
  if (!gaps) return [];
  return [
    {
      id: 'fill-gaps',
      label: `Fill the gaps of ${target.label}`,
      description:
        `Makes a new version in which ${counted(gaps.indices.length, `missing ${rowNoun(result)}`)} ` +
        `take the mean estimate from ${predictorNames(result)} (cross-validated NSE ` +
        `${score(crossValidated.nse)}), marked as filled. The earlier version is kept.`,
      make: () => [
        {
          series: filledSeries(gaps),
          origin: 'derived',
          source: { role: 'data', index: gaps.input },
          filled: gaps.indices,
        },
      ],
    },
  ];
}

function estimateColumns(
  { axis, target, predictors }: PredictResult,
  rows: EstimatedRows,
): CsvColumn[] {
  const { unit } = target;
  return [
    { key: axis ? 'date' : 'event', values: rows.labels },
    ...predictors.map(({ name, unit }, i) => ({ key: name, unit, values: rows.predictors[i] })),
    { key: 'mean', unit, values: rows.mean },
    { key: 'median', unit, values: rows.median },
    { key: 'lower90', unit, values: rows.lower },
    { key: 'upper90', unit, values: rows.upper },
  ];
}

/** Each draw has a stream of its own, so asking for more leaves the first ones as they were. */
function drawColumns(
  { model, target }: PredictResult,
  rows: EstimatedRows,
  { draws, seed }: PredictOptions,
  stream: string,
): CsvColumn[] {
  const estimates = estimateTarget(model, {
    predictors: rows.predictors.map((column) => Float64Array.from(column)),
    months: Uint8Array.from(rows.months),
  });
  return Array.from({ length: draws }, (_, draw) => {
    const random = createRandom(seed, 'predict.draws', stream, draw);
    const values = rows.labels.map((_, row) =>
      Number(estimateAtScore(estimates, row, random.normal()).toPrecision(6)),
    );
    return { key: `draw${draw + 1}`, unit: target.unit, values };
  });
}

function filledColumns(gaps: Gaps): CsvColumn[] {
  const { name, unit, values } = filledSeries(gaps);
  const { label } = clockOf(gaps.series);
  const filled = new Set(gaps.indices);
  return [
    { key: 'date', values: Array.from(values, (_, index) => label(index)) },
    { key: name, unit, values },
    { key: 'filled', values: Array.from(values, (_, index) => (filled.has(index) ? 'yes' : 'no')) },
  ];
}

export function predictExports(result: PredictResult, options: PredictOptions): StudyExport[] {
  const { heldOut, estimates, applied, gaps, target } = result;
  const file = (name: string, label: string, columns: () => CsvColumn[]): StudyExport => ({
    name,
    label: `${label} (CSV)`,
    files: () => [{ path: name, content: columnsToCsv(columns()) }],
  });
  const withDraws = (name: string, label: string, rows: EstimatedRows | null) =>
    rows && rows.labels.length > 0
      ? [
          file(name, label, () => [
            ...estimateColumns(result, rows),
            ...drawColumns(result, rows, options, name),
          ]),
        ]
      : [];
  return [
    file('held-out.csv', 'Observed and cross-validated values', () => [
      ...estimateColumns(result, heldOut),
      { key: 'simulated', unit: target.unit, values: heldOut.simulated },
      { key: 'observed', unit: target.unit, values: heldOut.observed },
    ]),
    ...withDraws('estimates.csv', 'Estimates and draws where the target is missing', estimates),
    ...withDraws('applied.csv', 'Estimates and draws at the new predictor values', applied),
    ...(gaps
      ? [file('filled.csv', 'The record with its gaps filled', () => filledColumns(gaps))]
      : []),
  ];
}
