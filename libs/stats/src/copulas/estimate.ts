import { clamp, findRoot } from '../numeric/index.js';
import type { CopulaFamily, CopulaParameter, Likelihood, Optimum } from './family.js';
import type { Levels } from './levels.js';
import { maximizeOnLine } from './search-line.js';
import { maximizeOnPlane } from './search-plane.js';

const { asinh, atanh, exp, log, sinh, tanh } = Math;

const SCALES = {
  asinh: { forward: asinh, back: sinh },
  atanh: { forward: atanh, back: tanh },
  log: { forward: log, back: exp },
};

/** A parameter's range on its search scale. The ends map back to the bounds exactly. */
export function axisOf({ min, max, scale }: CopulaParameter) {
  const { forward, back } = SCALES[scale];
  const [low, high] = [forward(min), forward(max)];
  return {
    low,
    high,
    position: (value: number) => forward(clamp(value, min, max)),
    value: (at: number) => (at <= low ? min : at >= high ? max : clamp(back(at), min, max)),
  };
}

export interface Aim {
  /** The τ to match. Without it, the likelihood is maximised. */
  tau?: number;
  start?: readonly number[];
  /** Where a search for the greatest likelihood begins when there is no `start`. */
  roughTau?: number;
}

/** The unrotated family's parameters, by the quickest way that it offers. */
export function estimateParameters(
  family: CopulaFamily,
  u: Levels,
  v: Levels,
  { tau, start, roughTau = 0 }: Aim,
): Optimum {
  if (tau === undefined && family.maximize) return family.maximize(u, v, roughTau, start);
  const likelihood = likelihoodOf(family, u, v);
  const parameters =
    tau === undefined
      ? maximizeLikelihood(family, likelihood, start)
      : matchTau(family, tau, likelihood, start);
  return { parameters, logLikelihood: likelihood(parameters) };
}

/** The log-likelihood of the unrotated family, as a function of its parameters. */
function likelihoodOf(family: CopulaFamily, u: Levels, v: Levels): Likelihood {
  if (family.likelihood) return family.likelihood(u, v);
  const [first, second] = [u.rows, v.rows];
  return (parameters) => {
    const { logPdf } = family.kernel(parameters);
    let sum = 0;
    for (let i = 0; i < first.length; i++) sum += logPdf(first[i], second[i]);
    return sum;
  };
}

export function maximizeLikelihood(
  family: CopulaFamily,
  likelihood: Likelihood,
  start?: readonly number[],
): number[] {
  if (family.parameters.length === 0) return [];
  const [first, second] = family.parameters.map(axisOf);
  if (family.parameters.length === 1) {
    const onLine = (x: number) => likelihood([first.value(x)]);
    return [first.value(maximizeOnLine(onLine, first, start && first.position(start[0])))];
  }
  const parametersAt = (x: number, y: number) => [first.value(x), second.value(y)];
  const best = maximizeOnPlane(
    (x, y) => likelihood(parametersAt(x, y)),
    [first, second].map(({ low, high }) => [low, high]),
    start && [first.position(start[0]), second.position(start[1])],
  );
  return parametersAt(best[0], best[1]);
}

/**
 * The parameters with the given τ, or the nearest that the family has. Where there are two, τ
 * fixes the first, and the second has the greatest likelihood among those that can give that τ.
 */
function matchTau(
  family: CopulaFamily,
  tau: number,
  likelihood: Likelihood,
  start?: readonly number[],
): number[] {
  if (family.parameters.length === 0) return [];
  const [first, second] = family.parameters.map(axisOf);
  const solveFirst = (...rest: number[]) => {
    const miss = (x: number) => family.tau([first.value(x), ...rest]) - tau;
    return [first.value(findRoot(miss, first.low, first.high, 1e-12)), ...rest];
  };
  if (family.parameters.length === 1) return solveFirst();

  // τ never falls as either parameter rises, so the first one's bounds limit the second.
  const { min, max } = family.parameters[0];
  const missAt = (fixed: number) => (y: number) => family.tau([fixed, second.value(y)]) - tau;
  const limit = (fixed: number) => findRoot(missAt(fixed), second.low, second.high, 1e-12);
  const canMove = missAt(max)(second.low) !== missAt(max)(second.high);
  const range = {
    low: canMove && missAt(max)(second.low) < 0 ? limit(max) : second.low,
    high: canMove && missAt(min)(second.high) > 0 ? limit(min) : second.high,
  };
  const profile = (y: number) => likelihood(solveFirst(second.value(y)));
  const best = maximizeOnLine(profile, range, start && second.position(start[1]));
  return best === range.high && best < second.high
    ? [min, second.value(best)]
    : solveFirst(second.value(best));
}
