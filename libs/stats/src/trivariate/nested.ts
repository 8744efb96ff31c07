import { createCopula } from '../copulas/index.js';
import { InputError } from '../errors.js';
import { clamp, findRoot } from '../numeric/index.js';
import { generators } from './generators.js';
import type { NestedModel, Triple } from './trivariate.js';

const { exp, log } = Math;

const inside = (p: number) => clamp(p, 1e-100, 1 - 1e-16);

/**
 * The nested Archimedean copula C = C_outer(t, w) with t = C_inner(u, v). With h = ∂C/∂t and
 * A = −φ″/φ′ of each level's generator,
 *
 *   P(W ≤ w | u, v) = h (A_inner(t) − A_outer(t) + h A_outer(C)) / A_inner(t)
 *
 * and the density follows from its slope in w. Every term is positive if the inner θ is at least
 * the outer, which is the condition of McNeil (2008), J. Stat. Comput. Simul. 78(6), 567–581.
 */
export function nestedFormulas(model: Omit<NestedModel, 'structure' | 'order'>) {
  const { family } = model;
  const { least, bend, bendRate } = generators[family];
  if (!(model.outer >= least && model.inner >= model.outer)) {
    throw new InputError(
      'INVALID_NESTING',
      `An inner θ of ${model.inner} and an outer θ of ${model.outer} make no distribution. ` +
        `The outer θ must be at least ${least}, and the inner at least as large as the outer.`,
    );
  }
  const [inner, outer] = [model.inner, model.outer].map((theta) =>
    createCopula({ family, rotation: 0, parameters: [theta] }),
  );
  const cdf = (u: number, v: number, w: number) => outer.cdf(inner.cdf(u, v), w);
  const mix = (t: number, outerTerm: number) => {
    const innerBend = bend(t, model.inner);
    return (innerBend - bend(t, model.outer) + outerTerm) / innerBend;
  };

  function thirdGiven(t: number, w: number): number {
    if (w <= 0 || w >= 1) return clamp(w, 0, 1);
    const h = outer.cdfGivenU(t, w);
    return clamp(h * mix(t, h * bend(inside(outer.cdf(t, w)), model.outer)), 0, 1);
  }

  function logPdf(u: number, v: number, w: number): number {
    const t = inside(inner.cdf(u, v));
    const whole = inside(outer.cdf(t, w));
    const growth = 2 * bend(whole, model.outer) + bendRate(whole, model.outer);
    return inner.logPdf(u, v) + outer.logPdf(t, w) + log(mix(t, outer.cdfGivenU(t, w) * growth));
  }

  /** The cdf, differentiated once in each variable that is `exact`. */
  function slope(u: number, v: number, w: number, [inU, inV, inW]: Triple<boolean>): number {
    if (u <= 0 || v <= 0 || w <= 0) return 0;
    if (inU && inV && inW) return exp(logPdf(u, v, w));
    const t = inner.cdf(u, v);
    if (inU && inV) return exp(inner.logPdf(u, v)) * thirdGiven(inside(t), w);
    if (!inU && !inV) return inW ? outer.cdfGivenV(t, w) : outer.cdf(t, w);
    const innerSlope = inU ? inner.cdfGivenU(u, v) : inner.cdfGivenV(u, v);
    return innerSlope * (inW ? exp(outer.logPdf(t, w)) : outer.cdfGivenU(t, w));
  }

  return {
    cdf,
    logPdf,
    slope,
    survival(pastU: number, pastV: number, pastW: number) {
      const [u, v, w] = [1 - pastU, 1 - pastV, 1 - pastW];
      return pastU - v - w + inner.cdf(u, v) + outer.cdf(u, w) + outer.cdf(v, w) - cdf(u, v, w);
    },
    second: { cdf: inner.cdfGivenU, quantile: inner.quantileGivenU },
    third(u: number, v: number) {
      const t = inside(inner.cdf(u, v));
      return {
        cdf: (w: number) => thirdGiven(t, w),
        quantile: (p: number) => findRoot((w) => thirdGiven(t, w) - p, 0, 1, 1e-10),
      };
    },
  };
}
