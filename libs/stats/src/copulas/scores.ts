import { pearsonCorrelation } from '../dependence/correlation.js';
import { mean } from '../sample/index.js';
import { checkModel } from './check-model.js';
import type { CopulaModel } from './copula.js';
import { unrotatedLevel } from './create-copula.js';
import { familyNamed } from './families/index.js';
import { reflectionOf, rotatedCdf } from './rotation.js';

const { abs, sqrt } = Math;

/** How a model's cdf at the observations compares with the empirical copula there. */
export function compareWithEmpirical(
  u: Float64Array,
  v: Float64Array,
  empirical: Float64Array,
  model: CopulaModel,
) {
  const { family, rotation, parameters } = checkModel(model);
  const { cdf } = familyNamed(family).kernel(parameters);
  const reflected = reflectionOf(rotation);
  const fitted = u.map((_, i) => {
    const first = unrotatedLevel(u[i], reflected.u);
    const second = unrotatedLevel(v[i], reflected.v);
    return rotatedCdf(cdf(first, second), first, second, rotation);
  });

  const n = u.length;
  const centre = mean(empirical);
  let [sum, absolute, squared, spread] = [0, 0, 0, 0];
  for (let i = 0; i < n; i++) {
    const error = fitted[i] - empirical[i];
    sum += error;
    absolute += abs(error);
    squared += error * error;
    spread += (empirical[i] - centre) ** 2;
  }
  return {
    rmse: sqrt(squared / n),
    mae: absolute / n,
    bias: sum / n,
    nse: 1 - squared / spread,
    r2: pearsonCorrelation(fitted, empirical) ** 2,
    sn: squared,
  };
}
