import { dot } from '../numeric/dot.js';
import { findRoot } from '../numeric/index.js';
import { levelAtLogit, toLevel, type Level } from './level.js';

const { abs, exp, expm1, log, max, min } = Math;
const { isFinite } = Number;

/** What the Kendall function needs of a copula, rotated or not. */
export interface Surface {
  cdf(u: Level, v: Level): number;
  /** P(U > u, V > v). */
  survival(u: Level, v: Level): number;
  /** ln ∂C/∂u and ln ∂C/∂v. */
  logGivenU(u: Level, v: Level): number;
  logGivenV(u: Level, v: Level): number;
  /** Whether C(u, v) = C(v, u). */
  symmetric: boolean;
}

type LogSlope = Surface['logGivenU'];

const TOLERANCE = 2e-9;
const MAX_STEPS = 5000;

// Dormand and Prince (1980). The last row of stages is the fifth-order result.
const TIMES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

/**
 * K(t) for a copula with no closed form.
 *
 * The curve C = t crosses the diagonal at a point that splits it into two wings. Under the curve
 * lie the square below that point, of mass t, and the strip under each wing. Above t = ½ the mass
 * over the curve is summed instead, so that 1 − K keeps its relative accuracy.
 */
export function integrateKendallFunction(surface: Surface, t: number): number {
  const { cdf, survival, logGivenU, logGivenV, symmetric } = surface;
  const over = t > 0.5;
  const miss = (logit: number) => {
    const at = levelAtLogit(logit);
    return over ? 1 - t - 2 * at.q + survival(at, at) : log(max(cdf(at, at) / t, 1e-20));
  };
  const { x, logQ } = toLevel(t);
  const start = findRoot(miss, -x - logQ, log((1 + t) / (1 - t)), 1e-12);
  const crossing = levelAtLogit(start);
  const square = over ? survival(crossing, crossing) : t;

  const wing = { start, over, scale: over ? max(square, 1e-12) : t };
  const first = wingMass(logGivenU, logGivenV, wing);
  const second = symmetric
    ? first
    : wingMass(
        (v, u) => logGivenV(u, v),
        (v, u) => logGivenU(u, v),
        wing,
      );
  return over ? 1 - (first + second - square) : square + first + second;
}

/**
 * Follows one wing as the solution of dv/du = −(∂C/∂u)/(∂C/∂v), in logits, and sums the mass under
 * or `over` it on the way. That needs no value of C, which is the costly one. Errors in the mass
 * are judged against `scale`, a lower bound of the final answer.
 */
function wingMass(
  logGivenU: LogSlope,
  logGivenV: LogSlope,
  { start, over, scale }: { start: number; over: boolean; scale: number },
): number {
  const slopes = TIMES.map(() => 0);
  const densities = TIMES.map(() => 0);
  const evaluate = (stage: number, logitU: number, logitV: number) => {
    const u = levelAtLogit(logitU);
    const v = levelAtLogit(logitV);
    const logBelow = logGivenU(u, v);
    slopes[stage] = -exp(logBelow - u.x + u.logQ - logGivenV(u, v) + v.x - v.logQ);
    densities[stage] = u.p * u.q * (over ? -expm1(logBelow) : exp(logBelow));
  };

  let [logitU, logitV, mass, step] = [start, start, 0, 0.05];
  evaluate(0, logitU, logitV);
  for (let i = 0; i < MAX_STEPS && exp(-logitU) > (TOLERANCE / 10) * (scale + mass); i++) {
    let nextV = logitV;
    for (let stage = 1; stage < TIMES.length; stage++) {
      nextV = logitV + step * dot(STAGES[stage], slopes);
      if (isFinite(nextV)) evaluate(stage, logitU + step * TIMES[stage], nextV);
      else slopes[stage] = NaN;
    }
    const drift = max(abs(dot(ERROR, slopes)), abs(dot(ERROR, densities)) / (scale + mass));
    const error = (step * drift) / TOLERANCE;
    if (error <= 1) {
      logitU += step;
      logitV = nextV;
      mass += step * dot(STAGES[6], densities);
      slopes[0] = slopes[6];
      densities[0] = densities[6];
    }
    step = min(4, step * (error < 1000 ? min(4, 0.9 * error ** -0.2) : 0.2));
  }
  return mass;
}
