import { createCopula, reflectCopula, type Copula, type CopulaModel } from '../copulas/index.js';
import { createDistribution, type Distribution, type MarginModel } from '../distributions/index.js';
import { clamp } from '../numeric/index.js';

/** The end of a variable's range at which it is dangerous. */
export type DangerousTail = 'upper' | 'lower';

export type Pair<T> = [T, T];

/** Two variables of recurring events, as plain data. */
export interface JointModel {
  margins: Pair<MarginModel>;
  copula: CopulaModel;
  tails: Pair<DangerousTail>;
  /** μ, the mean time between events. */
  interarrivalYears: number;
}

/** A margin seen from its dangerous end. */
export interface OrientedMargin extends Distribution {
  /** The chance that an event is more extreme than x. */
  beyond(x: number): number;
  /** The value that an event passes with chance p. */
  valueBeyond(p: number): number;
}

/**
 * A joint model ready to compute with. Reflecting the copula turns every choice of tails into
 * the case "large is dangerous", and lets each small probability be computed as a cdf instead of
 * as a difference of numbers near 1.
 */
export interface Joint {
  model: JointModel;
  margins: Pair<OrientedMargin>;
  /** The copula of the variables as they are. */
  copula: Copula;
  /** Takes the chances of staying short of x and of y; gives the chance of passing neither. */
  neither: Copula;
  /** Takes the chances of passing x and of passing y; gives the chance of passing both. */
  both: Copula;
  /** Takes the chances of staying short of x and of passing y. */
  onlySecond: Copula;
}

/** Keeps a probability far enough from 0 and 1 for quantiles and log-densities to be finite. */
export const insideUnit = (p: number): number => clamp(p, 1e-14, 1 - 1e-14);

function orient(model: MarginModel, tail: DangerousTail): OrientedMargin {
  const distribution = createDistribution(model);
  const upper = tail === 'upper';
  return {
    cdf: (x) => distribution.cdf(x),
    survival: (x) => distribution.survival(x),
    logPdf: (x) => distribution.logPdf(x),
    quantile: (p) => distribution.quantile(p),
    beyond: (x) => (upper ? distribution.survival(x) : distribution.cdf(x)),
    valueBeyond: (p) => distribution.quantile(insideUnit(upper ? 1 - p : p)),
  };
}

export function createJoint(model: JointModel): Joint {
  const [lowX, lowY] = model.tails.map((tail) => tail === 'lower');
  const reflected = (u: boolean, v: boolean) => createCopula(reflectCopula(model.copula, { u, v }));
  return {
    model,
    margins: [orient(model.margins[0], model.tails[0]), orient(model.margins[1], model.tails[1])],
    copula: createCopula(model.copula),
    neither: reflected(lowX, lowY),
    both: reflected(!lowX, !lowY),
    onlySecond: reflected(lowX, !lowY),
  };
}
