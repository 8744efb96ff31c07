// Estimates of a target Y from predictors X: y = G⁻¹(h⁻¹(p | F(x))), where h is the conditional
// distribution of a copula, or of a D-vine with Y at its end. The level p is free: taking it from
// the observed y would only hand that y back.
import type { CopulaName } from '../copulas/index.js';
import { kendallTau } from '../dependence/index.js';
import { clamp } from '../numeric/index.js';
import { normalCdf, normalPdf, studentQuantile } from '../special/index.js';
import { conditionalQuantiles, exactColumn, fitDVine, type VineModel } from '../vines/index.js';
import { ESTIMATE_LEVELS, withinLimits, type Estimates, type ValueLimits } from './estimates.js';
import {
  createEstimatorMargin,
  fitEstimatorMargin,
  type EstimatorMargin,
  type MarginChoice,
} from './estimator-margin.js';
import {
  evenlySpacedRows,
  rowsByMonth,
  takeValues,
  type ObservedRows,
  type PredictorRows,
} from './rows.js';

const { abs, sqrt } = Math;

/** The fewest rows of each calendar month that margins by month are fitted to. */
export const FEWEST_ROWS_A_MONTH = 8;
/** Copulas are fitted to at most this many rows, spread evenly over the record. */
export const MOST_COPULA_ROWS = 1200;

export interface EstimatorRecipe {
  /** Each calendar month gets margins of its own, so that the copula joins departures from it. */
  byMonth: boolean;
  margins: MarginChoice;
  /** By default `DEFAULT_VINE_FAMILIES`. */
  families?: readonly CopulaName[];
  limits: ValueLimits;
}

/** Variable 0 is the target, and the predictors follow in their given order. */
export interface EstimatorModel {
  /** For each variable, one margin or twelve; null for a month that the record lacks. */
  margins: (EstimatorMargin | null)[][];
  vine: VineModel;
  limits: ValueLimits;
  /** Probabilities stay this far from 0 and 1, so that a value beyond a bound has an estimate. */
  edge: number;
  rowsPerMargin: number;
}

/** A variable's margin in each row's month. */
function marginsByRow(models: (EstimatorMargin | null)[], months: Uint8Array) {
  const margins = models.map((model) => model && createEstimatorMargin(model));
  return (row: number) => margins[margins.length > 1 ? months[row] : 0];
}

function toProbabilities(
  { margins, edge }: Pick<EstimatorModel, 'margins' | 'edge'>,
  variable: number,
  values: Float64Array,
  months: Uint8Array,
): Float64Array {
  const marginAt = marginsByRow(margins[variable], months);
  return values.map((x, row) => clamp(marginAt(row)?.probability(x) ?? 0.5, edge, 1 - edge));
}

/** The target, then the predictors from the most dependent on it to the least. */
function pathFromTarget(columns: Float64Array[]): number[] {
  const strengths = columns.map((column) => abs(kendallTau(columns[0], column)));
  return [0, ...[...columns.keys()].slice(1).sort((a, b) => strengths[b] - strengths[a])];
}

/** Chooses and fits the margins, and then the copulas on them. */
export function fitEstimator(rows: ObservedRows, recipe: EstimatorRecipe): EstimatorModel {
  const { target, predictors, months } = rows;
  const columns = [target, ...predictors];
  const groups = recipe.byMonth ? rowsByMonth(months) : [[...target.keys()]];
  const margins = columns.map((values) =>
    groups.map((members) =>
      members.length > 0
        ? fitEstimatorMargin(takeValues(values, members), recipe.margins, recipe.byMonth)
        : null,
    ),
  );
  const edge = 0.25 / target.length;
  const rowsPerMargin = target.length / margins[0].filter(Boolean).length;
  const kept = evenlySpacedRows(target.length, MOST_COPULA_ROWS);
  const keptMonths = new Uint8Array(takeValues(months, kept));
  const probabilities = columns.map((values, variable) =>
    toProbabilities({ margins, edge }, variable, takeValues(values, kept), keptMonths),
  );
  const { families, limits } = recipe;
  const { trees } = fitDVine(probabilities.map(exactColumn), pathFromTarget(probabilities), {
    families,
  });
  return { margins, vine: { trees }, limits, edge, rowsPerMargin };
}

/**
 * Margins from few rows are themselves uncertain. Moving each level outward as the prediction
 * interval of a normal sample does keeps the intervals' coverage on new data.
 */
function widened(probability: number, rows: number): number {
  return normalCdf(studentQuantile(probability, rows - 1) * sqrt((rows + 1) / (rows - 1)));
}

/** The target's quantiles at each row: a column for each probability. NaN in a month without margins. */
export function targetQuantiles(
  model: EstimatorModel,
  { predictors, months }: PredictorRows,
  probabilities: readonly number[],
): Float64Array[] {
  const known = predictors.map((values, i) => toProbabilities(model, i + 1, values, months));
  const marginAt = marginsByRow(model.margins[0], months);
  const levels = probabilities.map((p) => widened(p, model.rowsPerMargin));
  return conditionalQuantiles(model.vine, [null, ...known.map(exactColumn)], 0, levels).map(
    (column) =>
      column.map((p, row) => withinLimits(marginAt(row)?.quantile(p) ?? NaN, model.limits)),
  );
}

export function estimateTarget(model: EstimatorModel, rows: PredictorRows): Estimates {
  return targetQuantiles(
    model,
    rows,
    ESTIMATE_LEVELS.map(({ probability }) => probability),
  );
}

/** One set of the predictors' values, in a month counted from 0. */
export const oneRow = (values: readonly number[], month = 0): PredictorRows => ({
  predictors: values.map((value) => Float64Array.of(value)),
  months: Uint8Array.of(month),
});

const DENSITY_POINTS = 125;
const DENSITY_STEP = 0.05;

/** The target's density at one row, from the slope of its quantiles. A point mass is left out. */
export function targetDensity(model: EstimatorModel, row: PredictorRows) {
  const scores = Array.from(
    { length: DENSITY_POINTS + 2 },
    (_, i) => (i - (DENSITY_POINTS + 1) / 2) * DENSITY_STEP,
  );
  const quantiles = targetQuantiles(model, row, scores.map(normalCdf)).map(([value]) => value);
  const rises = (i: number) => quantiles[i] < quantiles[i + 1];
  const inner = [...scores.keys()].filter(
    (i) => rises(i - 1) && rises(i) && (i < 2 || rises(i - 2)),
  );
  return {
    values: inner.map((i) => quantiles[i]),
    densities: inner.map(
      (i) => (2 * DENSITY_STEP * normalPdf(scores[i])) / (quantiles[i + 1] - quantiles[i - 1]),
    ),
  };
}
