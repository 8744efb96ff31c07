import type {
  DistributionName,
  MarginCriterion,
  MarginEstimator,
  MarginModel,
  RankedMargin,
  Ties,
} from '@qanat/stats';

/** The side on which values are dangerous. */
export type MarginTail = 'upper' | 'lower';

export interface MarginRequest {
  name: string;
  unit: string | null;
  /** In time order, none missing. */
  values: number[];
  /** When each value occurred, in decimal years. Without them, values are taken as evenly spaced. */
  years?: number[];
  interarrivalYears: number;
  tail: MarginTail;
  /** A known lower bound, such as the threshold of a peaks-over-threshold sample. */
  location?: number;
  estimator: MarginEstimator;
  rankBy: MarginCriterion;
  /** Used in place of the best of the ranking. */
  choice?: DistributionName;
  bootstrap: number;
  /** Bootstraps every fit, not only the chosen and the leading ones. */
  testAll?: boolean;
  seed: number;
  /** In years. Those no longer than `interarrivalYears` have no level and are left out. */
  periods?: number[];
  confidence: number;
}

/** The ends of the interval are null for a fit that was not bootstrapped. */
export interface ReturnLevel {
  period: number;
  value: number | null;
  lower: number | null;
  upper: number | null;
}

export interface MarginBootstrap {
  /** Samples drawn, of which `discarded` could not be refitted. */
  replicates: number;
  discarded: number;
  kolmogorovSmirnovP: number | null;
  andersonDarlingP: number | null;
}

export interface MarginCandidate extends Omit<RankedMargin, 'model'> {
  /** Null if the family could not be fitted. */
  parameters: Record<string, number> | null;
  returnLevels: ReturnLevel[];
  bootstrap: MarginBootstrap | null;
}

export interface SampleChecks {
  /** Mann–Kendall's test, and Sen's slope in the variable's unit a year. */
  trend: { z: number; pValue: number; slopePerYear: number };
  /** Pettitt's test. `index` is that of the first value after the shift. */
  changePoint: { statistic: number; index: number; pValue: number };
  serialCorrelation: { correlation: number; pValue: number };
  /** Zeros that have a probability of their own do not count. */
  ties: Ties;
}

/** One variable's distribution, with the evidence for it. */
export interface MarginAnalysis {
  name: string;
  unit: string | null;
  n: number;
  values: number[];
  years: number[] | null;
  interarrivalYears: number;
  tail: MarginTail;
  estimator: MarginEstimator;
  rankBy: MarginCriterion;
  confidence: number;
  chosen: MarginModel;
  /** Every family, best first. All share the `zeroProbability` of `chosen`. */
  fits: MarginCandidate[];
  /** The levels of `chosen` at closely spaced periods. */
  curve: ReturnLevel[];
  checks: SampleChecks;
}

export interface MarginalResult extends MarginAnalysis {
  /** What the values are: `annual maxima of daily values (water years from October)`. */
  sample: string;
}

export const DEFAULT_PERIODS = [2, 5, 10, 25, 50, 100, 200];

export function chosenFit({ fits, chosen }: MarginAnalysis): MarginCandidate {
  return fits.find(({ distribution }) => distribution === chosen.distribution) ?? fits[0];
}

/** The probability of not exceeding the level that is passed once in `period` years. */
export function levelProbability(
  { tail, interarrivalYears }: Pick<MarginAnalysis, 'tail' | 'interarrivalYears'>,
  period: number,
): number {
  return tail === 'upper' ? 1 - interarrivalYears / period : interarrivalYears / period;
}

/** The period nearest to 100 years among those asked for. */
export function headlineLevel({ returnLevels }: MarginCandidate) {
  const distance = (period: number) => Math.abs(Math.log(period / 100));
  return returnLevels.toSorted((a, b) => distance(a.period) - distance(b.period)).at(0);
}

/** Distributions within this much AIC of the chosen one fit about as well. */
const CLOSE_AIC = 2;

/** The headline level of each distribution that fits about as well as the chosen one, or better. */
export function rivalLevels(margin: MarginAnalysis) {
  const { aic: chosenAic } = chosenFit(margin);
  return margin.fits.flatMap((fit) => {
    const { distribution, suitable, aic } = fit;
    const value = headlineLevel(fit)?.value ?? null;
    const isClose = suitable && aic !== null && chosenAic !== null && aic < chosenAic + CLOSE_AIC;
    return isClose && value !== null ? [{ distribution, value }] : [];
  });
}
