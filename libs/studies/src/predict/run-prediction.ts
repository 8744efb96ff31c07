import {
  createRandom,
  estimateAtScore,
  fitEstimator,
  heldOutBlocks,
  InputError,
  kendallTau,
  seasonalDependence,
  takeValues,
  type EstimatorModel,
  type EstimatorRecipe,
  type ObservedRows,
  type ValueLimits,
} from '@qanat/stats';
import { hasSeasons } from '../joint/seasonal-cycle.js';
import {
  readableName,
  stage,
  type Input,
  type Inputs,
  type Outcome,
  type RunContext,
} from '../study/index.js';
import {
  describeEstimates,
  estimableRows,
  estimatePoint,
  estimateRows,
  findGapsToFill,
  isByMonth,
} from './apply-model.js';
import { checkPoint, checkRows, whyNoMonthlyMargins } from './check-rows.js';
import {
  completeRows,
  gatherFrame,
  gatherNewFrame,
  predictorRows,
  type Column,
  type Frame,
} from './gather-rows.js';
import type { PredictOptions } from './options.js';
import type { PredictResult } from './result.js';
import { validate } from './validate.js';
import { predictWarnings } from './warnings.js';

const toQuantity = ({ name, unit }: Column) => ({ name, label: readableName(name), unit });

/** What was never below zero is not estimated below it, unless it is a temperature. */
function limitsOf({ unit, variable }: Column, values: Float64Array): ValueLimits {
  const isAmount = unit !== '°C' && values.every((value) => value >= 0);
  return [isAmount ? 0 : null, variable?.startsWith('rh') ? 100 : null];
}

function applyToNew(
  model: EstimatorModel,
  { columns, axis }: Frame,
  data: Input[],
  maxMissing: number,
) {
  const frame = gatherNewFrame(data, columns.slice(0, -1), axis, maxMissing);
  if (isByMonth(model) && !frame.axis) {
    throw new InputError(
      'WRONG_INPUT',
      'With margins by month, the new predictor values need their dates. Give them as series.',
    );
  }
  return estimateRows(model, frame, estimableRows(model, frame));
}

export async function runPrediction(
  { data = [], apply = [] }: Inputs,
  options: PredictOptions,
  context: RunContext,
): Promise<Outcome<PredictResult>> {
  const frame = gatherFrame(data, options);
  const { columns, axis, source } = frame;
  const count = options.from.length;
  const indices = completeRows(frame, count + 1);
  const target = takeValues(columns[count].values, indices);
  const rows: ObservedRows = { ...predictorRows(frame, count, indices), target };
  checkRows(rows, columns);
  checkPoint(options, rows.months);

  const years = frame.years ? [...takeValues(frame.years, indices)] : undefined;
  const { blocks, wholeYears } = heldOutBlocks(target.length, options.folds, years);
  const byMonth = options.margins === 'monthly';
  const obstacle = whyNoMonthlyMargins(rows, blocks, frame);
  if (byMonth && obstacle) {
    throw new InputError('TOO_FEW_VALUES', `${obstacle} Use one margin for the whole year.`, {
      option: 'margins',
    });
  }
  const recipe: EstimatorRecipe = {
    byMonth,
    margins: options.distributions,
    families: options.copula && [options.copula],
    limits: limitsOf(columns[count], target),
  };
  const recipes = obstacle ? [recipe] : [recipe, { ...recipe, byMonth: !byMonth }];

  context.progress(0, 'Fitting the model');
  const model = fitEstimator(rows, recipe);
  const applied = apply.length > 0 ? applyToNew(model, frame, apply, options.maxMissing) : null;
  const labels = indices.map((row) => frame.labels[row]);
  const { validation, estimates } = await validate(
    rows,
    labels,
    blocks,
    recipes,
    stage(context, 0.1, 0.9),
  );

  context.progress(0.9, 'Estimating the missing values');
  const lacking = estimableRows(model, frame).filter(
    (row) => !Number.isFinite(columns[count].values[row]),
  );
  const missing = estimateRows(model, frame, lacking);
  const random = createRandom(options.seed, 'predict.simulated');
  const seasonal = years !== undefined && hasSeasons(years, rows.months);
  const result: PredictResult = {
    target: toQuantity(columns[count]),
    predictors: columns.slice(0, count).map(toQuantity),
    axis,
    n: target.length,
    ...validation,
    wholeYears,
    dependence: rows.predictors.map((values) => ({
      tau: kendallTau(values, target),
      seasonal: seasonal ? seasonalDependence(values, target, rows.months) : null,
    })),
    model,
    heldOut: {
      ...describeEstimates(estimates, rows, labels),
      observed: [...target],
      simulated: indices.map((_, row) => estimateAtScore(estimates, row, random.normal())),
      indices,
    },
    estimates: missing,
    applied,
    at: options.at ? estimatePoint(model, options.at, options.atMonth ?? null, options) : null,
    gaps: source ? findGapsToFill(source, data.indexOf(source), frame, lacking, missing) : null,
  };
  return { result, warnings: [...predictWarnings(result), ...frame.warnings] };
}
