import { clockOf, type Series } from '@qanat/hydro';
import {
  createRandom,
  estimateMeans,
  estimateQuantiles,
  estimateTarget,
  finiteOrNull,
  oneRow,
  targetDensity,
  targetQuantiles,
  type Estimates,
  type EstimatorModel,
  type PredictorRows,
} from '@qanat/stats';
import { completeRows, predictorRows, type Frame } from './gather-rows.js';
import type { EstimatedRows, Gaps, PointEstimate } from './result.js';

export const isByMonth = ({ margins }: EstimatorModel): boolean => margins[0].length > 1;

export function describeEstimates(
  estimates: Estimates,
  { predictors, months }: PredictorRows,
  labels: string[],
): EstimatedRows {
  const [lower, median, upper] = [0.05, 0.5, 0.95].map((p) => [...estimateQuantiles(estimates, p)]);
  return {
    labels,
    months: [...months],
    predictors: predictors.map((column) => [...column]),
    mean: [...estimateMeans(estimates)],
    ...{ median, lower, upper },
  };
}

/** The frame's rows that have every predictor, in a month that the model knows. */
export function estimableRows(model: EstimatorModel, frame: Frame): number[] {
  return completeRows(frame, model.margins.length - 1).filter(
    (row) => !isByMonth(model) || model.margins[0][frame.months[row]] !== null,
  );
}

export function estimateRows(model: EstimatorModel, frame: Frame, rows: number[]): EstimatedRows {
  const known = predictorRows(frame, model.margins.length - 1, rows);
  const labels = rows.map((row) => frame.labels[row]);
  return describeEstimates(estimateTarget(model, known), known, labels);
}

/** What the model says at one value of each predictor. `month` counts from 1. */
export function estimatePoint(
  model: EstimatorModel,
  predictors: number[],
  month: number | null,
  { draws = 0, seed = 1 } = {},
): PointEstimate {
  const row = oneRow(predictors, (month ?? 1) - 1);
  const { mean, median, lower, upper } = describeEstimates(estimateTarget(model, row), row, []);
  const random = createRandom(seed, 'predict.at');
  const levels = Array.from({ length: draws }, () => random.uniform());
  return {
    predictors,
    month: isByMonth(model) ? month : null,
    ...{ mean: mean[0], median: median[0], lower: lower[0], upper: upper[0] },
    density: targetDensity(model, row),
    draws: targetQuantiles(model, row, levels).map(([value]) => value),
  };
}

/** Where the estimates of the frame's `rows` fall inside the target's own record. */
export function findGapsToFill(
  source: Series,
  input: number,
  { axis }: Frame,
  rows: number[],
  { mean }: EstimatedRows,
): Gaps | null {
  if (axis?.step !== source.step) return null;
  const offset = clockOf(source).indexAt(clockOf(axis).timeAt(0));
  const inside = [...rows.keys()].filter((i) => source.values[offset + rows[i]] !== undefined);
  if (inside.length === 0) return null;
  return {
    input,
    series: { ...source, values: Array.from(source.values, finiteOrNull) },
    indices: inside.map((i) => offset + rows[i]),
    values: inside.map((i) => mean[i]),
  };
}
