import { clamp, integrate } from '../numeric/index.js';
import { checkModel } from './check-model.js';
import { logConditionalQuantile } from './conditional-quantile.js';
import type { Copula, CopulaModel, Rotation } from './copula.js';
import { familyNamed } from './families/index.js';
import type { Kernel } from './family.js';
import { integrateKendallFunction, type Surface } from './kendall-function.js';
import { mirror, toLevel, type Level } from './level.js';
import { log1mExp } from './log-space.js';
import { reflectCopula, reflectionOf, rotatedCdf, tauSign } from './rotation.js';

const { exp, expm1, max, min } = Math;

/** A rotated cdf is a difference. Below this share of its terms, too few digits are left. */
const CANCELLED_BELOW = 1e-5;

/** The functions of a model. Throws an `InputError` if the model is not valid. */
export function createCopula(givenModel: CopulaModel): Copula {
  const model = checkModel(givenModel);
  const { rotation, parameters } = model;
  const family = familyNamed(model.family);
  const kernel = family.kernel(parameters);
  const reflected = reflectionOf(rotation);
  const rotated = rotate(kernel, rotation);
  const opposite = rotate(kernel, reflectCopula(model, { u: true, v: true }).rotation);
  const surface: Surface = {
    ...rotated,
    survival: (u, v) => opposite.cdf(mirror(u), mirror(v)),
    symmetric: tauSign(rotation) > 0,
  };

  const quantile = (given: number, p: number, givenReflected: boolean, isReflected: boolean) => {
    if (p <= 0 || p >= 1) return clamp(p, 0, 1);
    const logResult = logConditionalQuantile(
      kernel,
      unrotatedLevel(given, givenReflected),
      unrotatedLevel(p, isReflected),
    );
    return clamp(isReflected ? -expm1(logResult) : exp(logResult), 0, 1);
  };

  return {
    cdf(u, v) {
      const most = clamp(min(u, v), 0, 1);
      if (most === 0 || u >= 1 || v >= 1) return most;
      return clamp(rotated.cdf(toLevel(u), toLevel(v)), max(0, most - (1 - max(u, v))), most);
    },
    logPdf: (u, v) => kernel.logPdf(unrotatedLevel(u, reflected.u), unrotatedLevel(v, reflected.v)),
    cdfGivenU: (u, v) =>
      v <= 0 || v >= 1 ? clamp(v, 0, 1) : exp(rotated.logGivenU(toLevel(u), toLevel(v))),
    cdfGivenV: (u, v) =>
      u <= 0 || u >= 1 ? clamp(u, 0, 1) : exp(rotated.logGivenV(toLevel(u), toLevel(v))),
    quantileGivenU: (u, p) => quantile(u, p, reflected.u, reflected.v),
    quantileGivenV: (v, p) => quantile(v, p, reflected.v, reflected.u),
    tau: () => tauSign(rotation) * family.tau(parameters) || 0,
    tailDependence() {
      const tails = family.tailDependence?.(parameters);
      if (!tails || tauSign(rotation) < 0) return { lower: 0, upper: 0 };
      return rotation === 0 ? tails : { lower: tails.upper, upper: tails.lower };
    },
    kendallFunction(t) {
      if (t <= 0 || t >= 1) return clamp(t, 0, 1);
      const closedForm = rotation === 0 ? kernel.kendallFunction?.(toLevel(t)) : undefined;
      return clamp(closedForm ?? integrateKendallFunction(surface, t), t, 1);
    },
  };
}

/** Where a probability lies for the unrotated kernel. */
export function unrotatedLevel(p: number, reflected: boolean): Level {
  return reflected ? toLevel(1 - p, p) : toLevel(p);
}

function rotate(kernel: Kernel, rotation: Rotation) {
  const reflected = reflectionOf(rotation);
  const unrotatedU = (u: Level) => (reflected.u ? mirror(u) : u);
  const unrotatedV = (v: Level) => (reflected.v ? mirror(v) : v);
  const logGivenU = (u: Level, v: Level) => {
    const logBelow = kernel.logConditional(unrotatedU(u), unrotatedV(v));
    return reflected.v ? log1mExp(logBelow) : logBelow;
  };
  const logGivenV = (u: Level, v: Level) => {
    const logBelow = kernel.logConditional(unrotatedV(v), unrotatedU(u));
    return reflected.u ? log1mExp(logBelow) : logBelow;
  };
  const cdf = (u: Level, v: Level) => {
    const [first, second] = [unrotatedU(u), unrotatedV(v)];
    const unrotated = kernel.cdf(first, second);
    const value = rotatedCdf(unrotated, first, second, rotation);
    if (value >= CANCELLED_BELOW * unrotated) return value;
    // Integrating a conditional cdf along the shorter side subtracts nothing.
    return u.p < v.p
      ? integrateToZero((at) => logGivenU(at, v), u.p)
      : integrateToZero((at) => logGivenV(u, at), v.p);
  };
  return { cdf, logGivenU, logGivenV };
}

/** ∫ exp(logF) from 0 to `end`. The substitution p = end · s⁴ tames powers of p near 0. */
function integrateToZero(logF: (at: Level) => number, end: number): number {
  const integrand = (s: number) => s * s * s * exp(logF(toLevel(end * (s * s) ** 2)));
  return 4 * end * integrate(integrand, 0, 1);
}
