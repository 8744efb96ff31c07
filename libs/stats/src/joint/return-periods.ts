import { clamp } from '../numeric/index.js';
import { insideUnit, type Joint } from './joint.js';

const { expm1, log1p, max, min } = Math;

export const returnPeriodKinds = [
  'or',
  'and',
  'kendall',
  'survivalKendall',
  'givenAbove',
  'givenAtMost',
  'givenEqual',
] as const;
export type ReturnPeriodKind = (typeof returnPeriodKinds)[number];

/** Years; Infinity where the model gives the event no chance. `x` and `y` are each variable alone. */
export type ReturnPeriods = Record<ReturnPeriodKind | 'x' | 'y', number>;

/**
 * Every return period of the point (x, y). With u, v the chances of staying short of x and y,
 * C the chance of passing neither and S = 1 − u − v + C that of passing both:
 *
 *   or = μ/(1 − C)            kendall = μ/(1 − K(C))       givenAbove  = μ/((1 − u) S)
 *   and = μ/S                 survivalKendall = μ/K̂(S)     givenAtMost = μ/(1 − C/u)
 *                                                          givenEqual  = μ/(1 − ∂C/∂u)
 *
 * K̂ is the Kendall function of the survival copula.
 */
export function returnPeriodsAt(joint: Joint, x: number, y: number): ReturnPeriods {
  const pastX = joint.margins[0].beyond(x);
  const pastY = joint.margins[1].beyond(y);
  // The bounds hold for every copula; rounding must not break the order of the periods.
  const both = clamp(joint.both.cdf(pastX, pastY), max(0, pastX + pastY - 1), min(pastX, pastY));
  const either = clamp(pastX + pastY - both, max(pastX, pastY), 1);
  const shortOfX = insideUnit(1 - pastX);
  const years = (chance: number) => joint.model.interarrivalYears / clamp(chance, 0, 1);
  return {
    x: years(pastX),
    y: years(pastY),
    or: years(either),
    and: years(both),
    kendall: years(min(either, 1 - joint.neither.kendallFunction(1 - either))),
    survivalKendall: years(max(both, joint.both.kendallFunction(both))),
    givenAbove: years(pastX * both),
    givenAtMost: years(joint.onlySecond.cdf(shortOfX, pastY) / shortOfX),
    givenEqual: years(joint.both.cdfGivenU(insideUnit(pastX), pastY)),
  };
}

/** The chance of at least one such event in `lifeYears`: 1 − (1 − μ/T)^(N/μ). */
export function lifetimeRisk(period: number, interarrivalYears: number, lifeYears: number): number {
  return -expm1((lifeYears / interarrivalYears) * log1p(-min(1, interarrivalYears / period)));
}
