import { createCopula, reflectCopula } from '../copulas/index.js';
import { clamp } from '../numeric/index.js';
import { insideUnit, type Joint } from './joint.js';

const { exp } = Math;

/** What is known of X: X ≥ x, X ≤ x or X = x. These ignore which tail is dangerous. */
export type Condition = 'atLeast' | 'atMost' | 'equal';

/** y ↦ P(Y ≤ y | the condition on X). */
export function conditionalCdf(joint: Joint, condition: Condition, x: number) {
  const [first, second] = joint.margins;
  const u = insideUnit(first.cdf(x));
  const above = insideUnit(first.survival(x));
  const flipped = createCopula(reflectCopula(joint.model.copula, { u: true, v: false }));
  const ofV = {
    atLeast: (v: number) => flipped.cdf(above, v) / above,
    atMost: (v: number) => joint.copula.cdf(u, v) / u,
    equal: (v: number) => joint.copula.cdfGivenU(u, v),
  }[condition];
  return (y: number): number => clamp(ofV(second.cdf(y)), 0, 1);
}

/** The density of Y given X = x: c(u, v) g(y). */
export function conditionalDensity({ margins, copula }: Joint, x: number, y: number): number {
  const [u, v] = [margins[0].cdf(x), margins[1].cdf(y)].map(insideUnit);
  return exp(copula.logPdf(u, v) + margins[1].logPdf(y));
}

/** The y for which P(Y ≤ y | X = x) is p. */
export function conditionalQuantile({ margins, copula }: Joint, x: number, p: number): number {
  return margins[1].quantile(insideUnit(copula.quantileGivenU(insideUnit(margins[0].cdf(x)), p)));
}
