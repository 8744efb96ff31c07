import {
  chebyshevCoefficients,
  chebyshevNodes,
  sumChebyshev,
  toPowers,
} from '../../numeric/chebyshev.js';
import { normalCdf, studentQuantile } from '../../special/index.js';

const { abs, acos, asinh, cos, exp, expm1, floor, log } = Math;

const LOG_NU_FROM = log(2);
const LOG_NU_SPAN = log(51) - LOG_NU_FROM;
const NU_TERMS = 32;
const SCORE_TERMS = 14;
const STRIP_WIDTH = 0.5;

/** For each strip of normal scores and each term in the score, a Chebyshev series in ln ν. */
const strips: number[][][] = [];

const PIECES_PER_SCORE = 4;
const PIECES = 16;
const PIECE_TERMS = 8;
const HEAVINESS_TERMS = 20;

/** `terms` holds the polynomials of the ν last asked for. */
const polynomials: { nu: number; terms: Float64Array; table?: Float64Array } = {
  nu: NaN,
  terms: new Float64Array(PIECES * PIECE_TERMS),
};

/**
 * The map from a normal score to the Student score of the same probability, for ν from 2 to 51.
 *
 * A fit needs every observation's Student quantile at each ν that it tries. So asinh of the
 * quantile is interpolated in the normal score and ln ν, from a table that is filled as needed.
 */
export function studentFromNormal(nu: number): (normalScore: number) => number {
  const nuPosition = (2 * (log(nu) - LOG_NU_FROM)) / LOG_NU_SPAN - 1;
  const series: number[][] = [];
  return (normalScore) => {
    const position = abs(normalScore) / STRIP_WIDTH;
    const strip = floor(position);
    const grown = expm1(
      sumChebyshev((series[strip] ??= seriesOf(strip, nuPosition)), 2 * (position - strip) - 1),
    );
    const sinh = (grown + grown / (grown + 1)) / 2;
    return normalScore < 0 ? -sinh : sinh;
  };
}

/**
 * `studentFromNormal` for a whole sample. Up to a normal score of 4, which is nearly every
 * observation, a second table holds the Student score itself as short polynomials.
 */
export function fillStudentScores(normalScores: Float64Array, nu: number, into: Float64Array) {
  if (nu !== polynomials.nu) setPolynomials(nu);
  const { terms } = polynomials;
  let general: ((normalScore: number) => number) | undefined;
  for (let i = 0; i < into.length; i++) {
    const score = normalScores[i];
    const position = abs(score) * PIECES_PER_SCORE;
    if (position >= PIECES) {
      into[i] = (general ??= studentFromNormal(nu))(score);
      continue;
    }
    const piece = position | 0;
    const s = 2 * (position - piece) - 1;
    const square = s * s;
    const at = piece * PIECE_TERMS;
    const low = terms[at] + s * terms[at + 1] + square * (terms[at + 2] + s * terms[at + 3]);
    const high = terms[at + 4] + s * terms[at + 5] + square * (terms[at + 6] + s * terms[at + 7]);
    into[i] = score * (low + square * square * high);
  }
}

function setPolynomials(nu: number): void {
  const table = (polynomials.table ??= tabulatePolynomials());
  const { terms } = polynomials;
  const angle = acos(4 / nu - 1);
  terms.fill(0);
  for (let degree = 0; degree < HEAVINESS_TERMS; degree++) {
    const weight = cos(degree * angle);
    const from = degree * terms.length;
    for (let i = 0; i < terms.length; i++) terms[i] += weight * table[from + i];
  }
  polynomials.nu = nu;
}

/** The ratio of the two scores: powers of the place in each piece, by Chebyshev terms in 2/ν. */
function tabulatePolynomials(): Float64Array {
  const byNu = chebyshevNodes(HEAVINESS_TERMS).map((heaviness) =>
    Array.from({ length: PIECES }, (_, piece) => {
      const ratios = chebyshevNodes(PIECE_TERMS).map((share) => {
        const score = (piece + share) / PIECES_PER_SCORE;
        return -studentQuantile(normalCdf(-score), 2 / heaviness) / score;
      });
      return toPowers(chebyshevCoefficients(ratios));
    }).flat(),
  );
  const series = byNu[0].map((_, term) => chebyshevCoefficients(byNu.map((all) => all[term])));
  return Float64Array.from(byNu.flatMap((_, degree) => series.map((inNu) => inNu[degree])));
}

function seriesOf(strip: number, nuPosition: number): number[] {
  return (strips[strip] ??= tabulate(strip)).map((inNu) => sumChebyshev(inNu, nuPosition));
}

function tabulate(strip: number): number[][] {
  const byNu = chebyshevNodes(NU_TERMS).map((nuShare) => {
    const nu = exp(LOG_NU_FROM + LOG_NU_SPAN * nuShare);
    const quantiles = chebyshevNodes(SCORE_TERMS).map((share) =>
      asinh(-studentQuantile(normalCdf(-(strip + share) * STRIP_WIDTH), nu)),
    );
    return chebyshevCoefficients(quantiles);
  });
  return byNu[0].map((_, term) => chebyshevCoefficients(byNu.map((inScore) => inScore[term])));
}
