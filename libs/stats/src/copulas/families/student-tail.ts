import { chebyshevCoefficients, chebyshevNodes, sumChebyshev } from '../../numeric/chebyshev.js';
import { studentCdf } from '../../special/index.js';

const { abs, exp, expm1, floor, log, log1p, sqrt } = Math;

const STRIPS_PER_SCORE = 2;
const STRIPS = 14;
const TERMS = 11;
const NODES = chebyshevNodes(TERMS);

/**
 * ln P(T ≤ t) for Student's t with ν of 2 or more, for many t. The logarithm of the tail is nearly
 * a parabola in √(ν ln(1 + t²/ν)), and is interpolated there from strips that are filled as needed.
 */
export function studentLogCdf(nu: number): (t: number) => number {
  const strips: number[][] = [];
  return (t) => {
    const position = STRIPS_PER_SCORE * sqrt(nu * log1p((t * t) / nu));
    const strip = floor(position);
    const logTail =
      strip < STRIPS
        ? sumChebyshev((strips[strip] ??= tabulate(strip, nu)), 2 * (position - strip) - 1)
        : log(studentCdf(-abs(t), nu));
    return t < 0 ? logTail : log1p(-exp(logTail));
  };
}

function tabulate(strip: number, nu: number): number[] {
  return chebyshevCoefficients(
    NODES.map((share) => {
      const score = (strip + share) / STRIPS_PER_SCORE;
      return log(studentCdf(-sqrt(nu * expm1((score * score) / nu)), nu));
    }),
  );
}
