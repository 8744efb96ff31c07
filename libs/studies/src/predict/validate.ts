import {
  crossValidateBaseline,
  estimateHeldOut,
  intervalCoverage,
  joinEstimates,
  skillScores,
  type BaselineName,
  type Estimates,
  type EstimatorRecipe,
  type HeldOutBlock,
  type ObservedRows,
} from '@qanat/stats';
import { mapWithProgress, type RunContext, type Task } from '../study/index.js';
import type { PredictResult } from './result.js';

export const heldOutTask: Task<Parameters<typeof estimateHeldOut>, Estimates> = {
  name: 'predict.held-out',
  run: (input) => estimateHeldOut(...input),
};

const CHANCES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99];

export type Validation = Pick<
  PredictResult,
  'crossValidated' | 'baselines' | 'otherMargins' | 'best' | 'blocks' | 'reliability'
>;

/** Every block estimated without itself: by the first recipe, by a second if any, and by the baselines. */
export async function validate(
  rows: ObservedRows,
  labels: string[],
  blocks: HeldOutBlock[],
  recipes: EstimatorRecipe[],
  context: RunContext,
): Promise<{ validation: Validation; estimates: Estimates }> {
  const { target } = rows;
  const [{ limits, byMonth }] = recipes;
  const parts = await mapWithProgress(
    context,
    'Estimating each block of years without it',
    heldOutTask,
    recipes.flatMap((recipe) =>
      blocks.map((block): Parameters<typeof estimateHeldOut> => [rows, block, recipe]),
    ),
  );
  const estimates = joinEstimates(parts.slice(0, blocks.length));
  const others = parts.slice(blocks.length);
  const baseline = (name: BaselineName) =>
    skillScores(target, crossValidateBaseline(name, rows, blocks, limits));

  const crossValidated = skillScores(target, estimates);
  const baselines = {
    monthlyMean: baseline('monthlyMean'),
    regression: baseline('regression'),
    ...(byMonth && { monthlyRegression: baseline('monthlyRegression') }),
  };
  const [[best]] = Object.entries({ model: crossValidated, ...baselines }).sort(
    ([, a], [, b]) => a.rmse - b.rmse,
  );
  const validation: Validation = {
    crossValidated,
    baselines,
    otherMargins: others.length > 0 ? skillScores(target, joinEstimates(others)) : null,
    best: best as Validation['best'],
    blocks: blocks.map(({ from, to }, index) => ({
      first: labels[from],
      last: labels[to - 1],
      n: to - from,
      scores: skillScores(target.subarray(from, to), parts[index]),
    })),
    reliability: CHANCES.map((chance) => ({
      chance,
      coverage: intervalCoverage(target, estimates, chance).coverage,
    })),
  };
  return { validation, estimates };
}
