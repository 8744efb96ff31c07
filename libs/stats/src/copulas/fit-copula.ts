import { findPairFault } from '../dependence/check-pair.js';
import { kendallTau } from '../dependence/kendall.js';
import { sortRows } from '../dependence/ranks.js';
import { InputError } from '../errors.js';
import type { CopulaCandidate, CopulaModel } from './copula.js';
import { estimateParameters } from './estimate.js';
import { familyNamed } from './families/index.js';
import { SMALLEST_LEVEL } from './level.js';
import { Levels } from './levels.js';
import { scoreCorrelation, tauOfCorrelation } from './likelihoods/elliptical.js';
import { reflectionOf, tauSign } from './rotation.js';

const { max } = Math;

/** The fewest pairs that a copula is fitted to. */
export const MINIMUM_PAIRS = 5;

/** Maximum likelihood, or inversion of Kendall's τ. */
export type CopulaMethod = 'likelihood' | 'tau';

export interface CopulaFitOptions {
  method: CopulaMethod;
  /**
   * Parameters near the answer, such as the original fit when refitting a resample. The search
   * then climbs to the nearest maximum, without first scanning the whole range.
   */
  start?: readonly number[];
}

export type CopulaEstimate =
  { model: CopulaModel; logLikelihood: number; atBound: boolean } | { model: null; reason: string };

/** Fits one candidate to probabilities: fitted margins' cdf values, or pseudo-observations. */
export function fitCopula(
  u: ArrayLike<number>,
  v: ArrayLike<number>,
  candidate: CopulaCandidate,
  options: CopulaFitOptions,
): CopulaEstimate {
  const fault = findPairFault(u, v, MINIMUM_PAIRS);
  if (fault) return { model: null, reason: fault.message };
  return prepareFits(...sortRows(u, v))(candidate, options);
}

/** A function that fits candidates to one sample, which share its transforms and its τ. */
export function prepareFits(u: Float64Array, v: Float64Array) {
  return fitsToLevels(levelsOf(u), levelsOf(v));
}

/** `prepareFits` for levels that other pairs share too. */
export function fitsToLevels(u: Levels, v: Levels) {
  let tau: number | undefined;
  const roughTau = tauOfCorrelation(scoreCorrelation(u, v));
  return (candidate: CopulaCandidate, { method, start }: CopulaFitOptions): CopulaEstimate => {
    const { rotation } = candidate;
    const family = familyNamed(candidate.family);
    const reflected = reflectionOf(rotation);
    const sign = tauSign(rotation);
    const { parameters, logLikelihood } = estimateParameters(
      family,
      reflected.u ? u.mirrored : u,
      reflected.v ? v.mirrored : v,
      {
        start,
        roughTau: sign * roughTau,
        tau: method === 'tau' ? sign * (tau ??= kendallTau(u.p, v.p)) : undefined,
      },
    );
    if (!Number.isFinite(logLikelihood)) {
      return { model: null, reason: 'Some observations are impossible under this copula.' };
    }
    const model = { family: family.name, rotation, parameters };
    return { model, logLikelihood, atBound: isAtBound(model) };
  };
}

export function isAtBound({ family, parameters }: CopulaModel): boolean {
  return familyNamed(family).parameters.some(
    (bounds, i) => parameters[i] === bounds.min || parameters[i] === bounds.max,
  );
}

/**
 * A margin whose bound sits on an observation gives it a probability of exactly 0 or 1, and that
 * one row would then decide the fit. It is moved half a rank inward, but stays the outermost.
 */
export function levelsOf(probabilities: Float64Array): Levels {
  const n = probabilities.length;
  let lowest = 1 / (n + 1);
  let highest = lowest;
  for (let i = 0; i < n; i++) {
    const p = probabilities[i];
    if (p < 0 || p > 1) {
      throw new InputError(
        'NOT_A_PROBABILITY',
        `A copula is fitted to probabilities, and ${p} is not between 0 and 1. ` +
          'Pass pseudo-observations or the cdf values of fitted margins.',
      );
    }
    if (p < lowest && p > 0) lowest = p;
    if (1 - p < highest && p < 1) highest = 1 - p;
  }
  const [below, above] = [new Float64Array(n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    const p = probabilities[i];
    below[i] = p === 1 ? 1 - highest / 2 : max(p === 0 ? lowest / 2 : p, SMALLEST_LEVEL);
    above[i] = p === 1 ? highest / 2 : 1 - below[i];
  }
  return new Levels(below, above);
}
