import { familyNamed } from '../copulas/families/index.js';
import { insideUnit } from '../joint/index.js';
import { clamp } from '../numeric/index.js';
import { nestedFormulas } from './nested.js';
import { starFormulas } from './star.js';
import {
  mapTriple,
  type OrderedFormulas,
  type Trivariate,
  type TrivariateCandidate,
  type TrivariateModel,
  type Triple,
} from './trivariate.js';

const { max, min } = Math;

/** Its powers step evenly through the unit square (Roberts' R₂ sequence). */
const PLASTIC_NUMBER = 1.324717957244746;

export function createTrivariate(model: TrivariateModel): Trivariate {
  const { order } = model;
  const formulas: OrderedFormulas =
    model.structure === 'nested' ? nestedFormulas(model) : starFormulas(model);
  /** Takes the variables in the model's order, and keeps rounding within the Fréchet bounds. */
  const bounded = (formula: OrderedFormulas['cdf']) => (point: Triple<number>) => {
    const [u, v, w] = mapTriple(order, (variable) => clamp(point[variable], 0, 1));
    const most = min(u, v, w);
    return most === 0 ? 0 : clamp(formula(u, v, w), min(most, max(0, u + v + w - 2)), most);
  };

  const cover = (count: number, floor = 0) =>
    Array.from({ length: count }, (_, index) => {
      const [first, second, third] = [1 / count, 1 / PLASTIC_NUMBER, PLASTIC_NUMBER ** -2].map(
        (step) => ((index + 0.5) * step) % 1,
      );
      const u = insideUnit(floor + (1 - floor) * first);
      const belowV = formulas.second.cdf(u, floor);
      const v = insideUnit(formulas.second.quantile(u, belowV + (1 - belowV) * second));
      const last = formulas.third(u, v);
      const belowW = last.cdf(floor);
      const drawn = [u, v, insideUnit(last.quantile(belowW + (1 - belowW) * third))];
      return {
        point: mapTriple(order, (_, variable) => drawn[order.indexOf(variable)]),
        weight: ((1 - floor) * (1 - belowV) * (1 - belowW)) / count,
      };
    });
  return { cdf: bounded(formulas.cdf), survival: bounded(formulas.survival), cover };
}

/** "Nested Gumbel", "Student t" or "Vine". */
export function trivariateLabel(candidate: TrivariateCandidate): string {
  if (!('family' in candidate)) {
    return candidate.form === 'vine' ? 'Vine' : familyNamed(candidate.form).label;
  }
  const { label } = familyNamed(candidate.family);
  return `${candidate.form === 'nested' ? 'Nested' : 'Symmetric'} ${label}`;
}
