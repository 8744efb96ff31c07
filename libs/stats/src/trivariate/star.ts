import { createCopula, reflectCopula, type CopulaModel } from '../copulas/index.js';
import { integrate } from '../numeric/index.js';
import type { VineModel } from '../vines/index.js';
import { mapTriple, type OrderedFormulas, type StarModel, type Triple } from './trivariate.js';

/** The quadrature's estimate of its error, which is far above the true error. */
const TOLERANCE = 1e-4;
/** This near to (1, 1, 1), the cdf comes from small chances, so that 1 − C keeps its digits. */
const TOP_CORNER = 0.01;

/** C(u, v, w) = ∫ C_vw|u(F(v | x), F(w | x)) dx up to u. The nodes crowd toward both ends. */
function starCdf(pairs: Triple<CopulaModel>) {
  const [withV, withW, between] = mapTriple(pairs, createCopula);
  return (u: number, v: number, w: number): number => {
    if (v >= 1) return withW.cdf(u, w);
    if (w >= 1) return withV.cdf(u, v);
    const integrand = (s: number) => {
      const total = s ** 3 + (1 - s) ** 3;
      const x = (u * s ** 3) / total;
      const weight = ((s * (1 - s)) / total) ** 2;
      return weight * between.cdf(withV.cdfGivenU(x, v), withW.cdfGivenU(x, w));
    };
    return 3 * u * integrate(integrand, 0, 1, TOLERANCE);
  };
}

export function starFormulas({ pairs }: StarModel): OrderedFormulas {
  const [withV, withW, between] = mapTriple(pairs, createCopula);
  const below = starCdf(pairs);
  const above = starCdf(mapTriple(pairs, (pair) => reflectCopula(pair, { u: true, v: true })));
  return {
    cdf(u, v, w) {
      const [a, b, c] = [1 - u, 1 - v, 1 - w];
      if (a + b + c > TOP_CORNER) return below(u, v, w);
      return 1 - (a + b + c - above(a, b, 1) - above(a, 1, c) - above(1, b, c) + above(a, b, c));
    },
    survival: above,
    second: { cdf: withV.cdfGivenU, quantile: withV.quantileGivenU },
    third(u, v) {
      const given = withV.cdfGivenU(u, v);
      return {
        cdf: (w) => between.cdfGivenU(given, withW.cdfGivenU(u, w)),
        quantile: (p) => withW.quantileGivenU(u, between.quantileGivenU(given, p)),
      };
    },
  };
}

/** The same model in the form that vines of any size share. */
export function asVine({ order: [u, v, w], pairs }: StarModel): VineModel {
  return {
    trees: [
      [
        { first: u, second: v, given: [], copula: pairs[0] },
        { first: u, second: w, given: [], copula: pairs[1] },
      ],
      [{ first: v, second: w, given: [u], copula: pairs[2] }],
    ],
  };
}
