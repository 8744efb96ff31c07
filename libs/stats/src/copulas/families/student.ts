import { studentCdf } from '../../special/index.js';
import type { CopulaFamily, CopulaParameter } from '../family.js';
import type { Level } from '../level.js';
import { scoreCorrelation, studentCurve, studentLogConstant } from '../likelihoods/elliptical.js';
import { climbCorrelation } from '../likelihoods/newton.js';
import { maximizeOnLine } from '../search-line.js';
import { correlation, elliptical, ellipticalCdf } from './elliptical.js';
import { studentFromNormal } from './student-scores.js';
import { studentLogCdf } from './student-tail.js';

const { log, sqrt } = Math;

const freedom: CopulaParameter = { name: 'nu', symbol: 'ν', min: 2, max: 50, scale: 'log' };

/**
 * Student copula: the dependence of a t pair with correlation ρ and ν degrees of freedom. Both
 * tails are equally dependent. At ν = 50 a record cannot tell it from the Gaussian copula.
 *
 * Joe (2014), Dependence Modeling with Copulas, section 4.13.
 */
export const student: CopulaFamily = {
  name: 'student',
  label: 'Student t',
  parameters: [correlation, freedom],
  ...elliptical,
  tailDependence([rho, nu]) {
    const both = 2 * studentCdf(-sqrt(((nu + 1) * (1 - rho)) / (1 + rho)), nu + 1);
    return { lower: both, upper: both };
  },
  kernel([rho, nu]) {
    const [marginal, conditional] = [studentFromNormal(nu), studentFromNormal(nu + 1)];
    const score = (level: Level) => marginal(level.normalScore);
    const [scoreGiven, scoreOther] = [marginal, marginal].map(rememberingLastTwo);
    const [logMarginal, logConditional] = [studentLogCdf(nu), studentLogCdf(nu + 1)];
    const spread = (x: number) => sqrt(((nu + x * x) * (1 - rho) * (1 + rho)) / (nu + 1));
    const constant = studentLogConstant(nu) - log((1 - rho) * (1 + rho)) / 2;
    return {
      cdf: ellipticalCdf(rho, score, (squaredRadius) => (-nu / 2) * log(1 + squaredRadius / nu)),
      logPdf(u, v) {
        const x = score(u);
        const y = score(v);
        return constant + marginTerm(x, y, nu) - jointTerm(x, y, rho, nu);
      },
      logConditional(u, v) {
        const x = scoreGiven(u.normalScore);
        return logConditional((scoreOther(v.normalScore) - rho * x) / spread(x));
      },
      logQuantile(u, p) {
        const x = score(u);
        return logMarginal(rho * x + spread(x) * conditional(p.normalScore));
      },
    };
  },
  likelihood:
    (u, v) =>
    ([rho, nu]) =>
      studentCurve(u, v, nu)(rho).value,
  // The best ρ is found for each ν, and ν is searched as 2/ν, in which the profile is near a parabola.
  maximize(u, v, _, start) {
    let rho = start?.[0] ?? scoreCorrelation(u, v);
    const profile = (heaviness: number) => {
      const peak = climbCorrelation(studentCurve(u, v, 2 / heaviness), rho, correlation.max);
      rho = peak.at;
      return peak.value;
    };
    const range = { low: 2 / freedom.max, high: 2 / freedom.min };
    const heaviness = maximizeOnLine(profile, range, 2 / (start?.[1] ?? 12), 2e-5);
    const logLikelihood = profile(heaviness);
    return { parameters: [rho, 2 / heaviness], logLikelihood };
  },
};

function marginTerm(x: number, y: number, nu: number): number {
  return ((nu + 1) / 2) * log((1 + (x * x) / nu) * (1 + (y * y) / nu));
}

function jointTerm(x: number, y: number, rho: number, nu: number): number {
  const squaredRadius = (x - rho * y) ** 2 / ((1 - rho) * (1 + rho)) + y * y;
  return (nu / 2 + 1) * log(1 + squaredRadius / nu);
}

/** A cell of interval data asks for the same few scores again and again. */
function rememberingLastTwo(f: (x: number) => number): (x: number) => number {
  const seen = Float64Array.of(NaN, NaN, NaN, NaN);
  let oldest = 0;
  return (x) => {
    if (x === seen[0]) return seen[1];
    if (x === seen[2]) return seen[3];
    const at = oldest;
    oldest = 2 - at;
    seen[at] = x;
    return (seen[at + 1] = f(x));
  };
}
