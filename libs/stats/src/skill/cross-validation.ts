import { baselineEstimates, type BaselineName } from './baselines.js';
import type { HeldOutBlock } from './blocks.js';
import type { Estimates, ValueLimits } from './estimates.js';
import { estimateTarget, fitEstimator, type EstimatorRecipe } from './estimator.js';
import { takeRows, type ObservedRows, type PredictorRows } from './rows.js';

/** The rows outside a block, and those inside it without their targets. */
export function splitAtBlock(all: ObservedRows, { from, to }: HeldOutBlock) {
  const outside = [...all.target.keys()].filter((row) => row < from || row >= to);
  const heldOut: PredictorRows = {
    predictors: all.predictors.map((column) => column.slice(from, to)),
    months: all.months.slice(from, to),
  };
  return { training: takeRows(all, outside), heldOut };
}

/** A block's estimates from a model that was chosen and fitted without it. */
export function estimateHeldOut(
  all: ObservedRows,
  block: HeldOutBlock,
  recipe: EstimatorRecipe,
): Estimates {
  const { training, heldOut } = splitAtBlock(all, block);
  return estimateTarget(fitEstimator(training, recipe), heldOut);
}

/** The estimates of consecutive blocks as those of the whole record. */
export function joinEstimates(parts: Estimates[]): Estimates {
  return parts[0].map((_, level) => Float64Array.from(parts.flatMap((part) => [...part[level]])));
}

export function crossValidateBaseline(
  name: BaselineName,
  all: ObservedRows,
  blocks: HeldOutBlock[],
  limits: ValueLimits,
): Estimates {
  return joinEstimates(
    blocks.map((block) => {
      const { training, heldOut } = splitAtBlock(all, block);
      return baselineEstimates(name, training, heldOut, limits);
    }),
  );
}
