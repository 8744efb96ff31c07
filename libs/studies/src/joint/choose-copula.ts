import {
  bootstrapPValue,
  copulaLabel,
  copulaMethod,
  fitCopula,
  InputError,
  observedSn,
  pseudoObservations,
  rankCopulas,
  toUnitScale,
  type CopulaFit,
  type CopulaModel,
  type MarginModel,
  type Pair,
} from '@qanat/stats';
import { mapWithProgress, type RunContext } from '../study/index.js';
import type { PairOptions } from './options.js';
import type { RankedCopula } from './result.js';
import { batches, copulaTestTask } from './tasks.js';

const LEADING_CANDIDATES = 3;

function choose(fits: CopulaFit[], { copula: family, rotation }: PairOptions) {
  const matching = fits.filter((fit) =>
    family === undefined
      ? fit.suitable
      : fit.family === family && (rotation === undefined || fit.rotation === rotation),
  );
  for (const fit of matching) {
    if (!fit.parameters) continue;
    const model = { family: fit.family, rotation: fit.rotation, parameters: fit.parameters };
    return { fit, model };
  }
  if (family === undefined) {
    throw new InputError(
      'NO_COPULA_FITS',
      'No copula can represent these two columns. Check that one is not computed from the other.',
    );
  }
  const name = copulaLabel({ family, rotation: 0 });
  if (matching.length === 0) {
    throw new InputError(
      'NO_SUCH_ROTATION',
      `The ${name} copula is not fitted with a rotation of ${rotation}°. Leave the rotation out.`,
      { option: 'rotation' },
    );
  }
  throw new InputError(
    'COPULA_DOES_NOT_FIT',
    `The ${name} copula cannot be fitted. ${matching[0].reason} Choose another family.`,
    { option: 'copula' },
  );
}

/**
 * The test asks whether a family can be right whatever the margins, so it always works on ranks:
 * each family is refitted to them, as each replicate is.
 */
async function testFamilies(
  values: Pair<Float64Array>,
  candidates: CopulaFit[],
  { estimator, bootstrap, seed }: PairOptions,
  context: RunContext,
): Promise<Map<CopulaFit, RankedCopula['test']>> {
  const [u, v] = values.map((column) => pseudoObservations(column));
  const method = copulaMethod(estimator);
  const refitted = candidates.flatMap((fit) => {
    const { model } = fitCopula(u, v, fit, { method });
    return model ? [{ fit, model }] : [];
  });
  const parts = batches(bootstrap);
  const outputs = await mapWithProgress(
    context,
    'Testing the copulas',
    copulaTestTask,
    refitted.flatMap(({ model }) => parts.map((part) => ({ u, v, model, method, seed, ...part }))),
  );
  return new Map(
    refitted.map(({ fit, model }, index) => {
      const replicates = outputs.slice(index * parts.length, (index + 1) * parts.length).flat();
      const sn = observedSn(u, v, model);
      const pValue = bootstrapPValue(sn, replicates);
      return [fit, pValue === null ? null : { sn, pValue, replicates: replicates.length }];
    }),
  );
}

/** Ranks every family and rotation, picks one, and tests the leading ones. */
export async function chooseCopula(
  values: Pair<Float64Array>,
  margins: Pair<MarginModel>,
  options: PairOptions,
  context: RunContext,
): Promise<{ copulas: RankedCopula[]; model: CopulaModel }> {
  context.progress(0, 'Fitting the copulas');
  const [u, v] = values.map((column, i) => toUnitScale(column, margins[i], options.estimator));
  const fits = rankCopulas(u, v, {
    method: copulaMethod(options.estimator),
    rankBy: options.rankCopulasBy,
  });
  const chosen = choose(fits, options);
  const tested = fits.filter(
    (fit, rank) =>
      fit === chosen.fit || (fit.suitable && (options.testAll || rank < LEADING_CANDIDATES)),
  );
  const tests = await testFamilies(values, options.bootstrap > 0 ? tested : [], options, context);
  return {
    copulas: fits.map((fit) => ({
      ...fit,
      chosen: fit === chosen.fit,
      test: tests.get(fit) ?? null,
    })),
    model: chosen.model,
  };
}
