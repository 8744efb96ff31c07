import { fitCopula, sampleCopula } from '../copulas/index.js';
import { pseudoObservations } from '../dependence/index.js';
import { createDistribution, type MarginModel } from '../distributions/index.js';
import { jackknifeRows } from '../intervals/index.js';
import { fitMargin } from '../margins/index.js';
import type { Random } from '../random/index.js';
import { insideUnit, type Joint, type JointModel, type Pair } from './joint.js';

/** Likelihood on the fitted margins, likelihood on ranks, or inversion of Kendall's τ. */
export const copulaEstimators = ['margins', 'ranks', 'tau'] as const;
export type CopulaEstimator = (typeof copulaEstimators)[number];

/** How a joint model was fitted, so that each replicate can be fitted the same way. */
export interface JointRecipe {
  margins: Pair<{ estimator: 'likelihood' | 'l-moments'; location?: number }>;
  copula: CopulaEstimator;
}

/** The values on the unit scale on which `estimator` fits a copula. */
export function toUnitScale(
  values: ArrayLike<number>,
  margin: MarginModel,
  estimator: CopulaEstimator,
): Float64Array {
  if (estimator !== 'margins') return pseudoObservations(values);
  const distribution = createDistribution(margin);
  const zeros = margin.zeroProbability ?? 0;
  // A zero stands for the whole point mass, so it takes the middle of it.
  return Float64Array.from(values, (x) =>
    x === 0 && zeros > 0 ? zeros / 2 : insideUnit(distribution.cdf(x)),
  );
}

export const copulaMethod = (estimator: CopulaEstimator) =>
  estimator === 'tau' ? 'tau' : 'likelihood';

/** Fits the families of `model` afresh, starting from it unless `exact`; null if that fails. */
export function refitJoint(
  model: JointModel,
  recipe: JointRecipe,
  samples: Pair<ArrayLike<number>>,
  { exact = false } = {},
): JointModel | null {
  const [first, second] = model.margins.map(
    (start, index) =>
      fitMargin(samples[index], start.distribution, {
        ...recipe.margins[index],
        ...(!exact && { start }),
      }).model,
  );
  if (!first || !second) return null;

  const { model: copula } = fitCopula(
    toUnitScale(samples[0], first, recipe.copula),
    toUnitScale(samples[1], second, recipe.copula),
    model.copula,
    { method: copulaMethod(recipe.copula), start: model.copula.parameters },
  );
  return copula && { ...model, margins: [first, second], copula };
}

/** n events drawn from the model. */
export function sampleJoint(
  { copula, margins }: Joint,
  n: number,
  random: Random,
): Pair<Float64Array> {
  const { u, v } = sampleCopula(copula, n, random);
  const values = (uniforms: Float64Array, index: number) =>
    uniforms.map((p) => margins[index].quantile(insideUnit(p)));
  return [values(u, 0), values(v, 1)];
}

/** The model refitted with each event left out in turn, less the fits that fail. */
export function jackknifeJoint(
  model: JointModel,
  recipe: JointRecipe,
  [x, y]: Pair<ArrayLike<number>>,
): JointModel[] {
  const order = Array.from(x, (_, row) => row).sort((a, b) => x[a] - x[b] || y[a] - y[b]);
  return jackknifeRows(order.length).flatMap((rows) => {
    const kept = (values: ArrayLike<number>) => rows.map((row) => values[order[row]]);
    // A warm fit stops within a tenth of a standard error, which is all that one event moves it.
    return refitJoint(model, recipe, [kept(x), kept(y)], { exact: true }) ?? [];
  });
}
