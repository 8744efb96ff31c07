import { axisOf } from '../copulas/estimate.js';
import { familyNamed } from '../copulas/families/index.js';
import { isAtBound } from '../copulas/fit-copula.js';
import { LogProduct } from '../numeric/log-product.js';
import { maximize } from '../numeric/maximize.js';
import type { VineColumn } from './column.js';
import { Conditionals } from './conditionals.js';
import { vineLogDensities } from './evaluate.js';
import { assembleVine } from './fit-vine.js';
import { pairLogDensities } from './pair-functions.js';
import type { FittedVine, VineModel } from './vine.js';

const { exp } = Math;

const LEAST_GAIN = 1e-4;

/** Maximises the likelihood in all parameters at once, from those fitted tree by tree. */
export function refitJointly(data: readonly VineColumn[], model: VineModel): FittedVine {
  const copulas = model.trees.flat().map(({ copula }) => copula);
  const axes = copulas.flatMap(({ family }) => familyNamed(family).parameters.map(axisOf));
  const treesAt = (point: number[]) => {
    const values = point.map((position, i) => axes[i].value(position));
    return model.trees.map((tree) =>
      tree.map(({ first, second, given, copula }) => ({
        first,
        second,
        given,
        copula: { ...copula, parameters: values.splice(0, copula.parameters.length) },
      })),
    );
  };

  // Each row's density is taken relative to its first, which keeps their product near 1.
  const before = vineLogDensities(model, data);
  const objective = new LogProduct(before.length, (point, ratios) =>
    vineLogDensities({ trees: treesAt(point) }, data).forEach(
      (density, row) => (ratios[row] = exp(density - before[row])),
    ),
  );
  const { point } = maximize(
    objective,
    copulas.flatMap(({ parameters }) => parameters).map((value, i) => axes[i].position(value)),
    axes.map(({ low, high }) => [low, high]),
    LEAST_GAIN,
  );

  const trees = treesAt(point);
  const conditionals = new Conditionals({ trees }, data);
  const scored = trees.map((tree) =>
    tree.map((pair) => {
      const densities = pairLogDensities(pair.copula, ...conditionals.argumentsOf(pair));
      const logLikelihood = densities.reduce((sum, density) => sum + density, 0);
      return { ...pair, logLikelihood, atBound: isAtBound(pair.copula) };
    }),
  );
  return assembleVine(data, scored);
}
